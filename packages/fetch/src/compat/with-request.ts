import type { Fetch } from '../types/settings.ts'

/** Has a `fetch` of your own called with one `Request`, as openapi-fetch calls it. Default: the global `fetch`. */
export function withRequest(send: (request: Request) => Promise<Response> = (request) => fetch(request)): Fetch {
  return (url, init) => send(new Request(url, init))
}
