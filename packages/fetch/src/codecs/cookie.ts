/** A value that RFC 6265 allows in a cookie stays as it is, since many servers do not decode. Any other is percent-encoded. */
export function cookieText(text: string): string {
  return /^("?)[!#-+\--:<-[\]-~]*\1$/.test(text) ? text : encodeURIComponent(text)
}
