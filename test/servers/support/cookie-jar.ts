/** Node's `fetch` keeps no cookies. This one keeps them as a browser does, for one origin. */
export function cookieJar() {
  const cookies: Record<string, string> = {}
  async function fetchWithCookies(url: string, init: RequestInit) {
    const headers = new Headers(init.headers)
    const pairs = Object.entries(cookies).map((pair) => pair.join('='))
    if (pairs.length > 0) headers.set('cookie', pairs.join('; '))
    const response = await fetch(url, { ...init, headers })
    for (const line of response.headers.getSetCookie()) {
      const [, name = '', value = ''] = /^([^=]+)=([^;]*)/.exec(line) ?? []
      cookies[name] = value
    }
    return response
  }
  return { cookies, fetch: fetchWithCookies }
}
