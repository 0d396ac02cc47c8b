/** A format's ready-made type. It is structural, so files that spell it out agree with no import. */
export function brandType(format: string): string {
  return `string & { readonly '~${format}': true }`
}
