import { entriesOf } from '../client/entries.ts'
import type { ApiRequest } from '../request.ts'

export function isRead({ method }: ApiRequest): boolean {
  return /^(GET|HEAD|QUERY|OPTIONS|TRACE)$/.test(method)
}

/** A stream can be sent only once. */
export function isReplayable({ body }: ApiRequest): boolean {
  const value = Object(body)
  return !('getReader' in value || Symbol.asyncIterator in value)
}

/** A request's headers by lower-case name, even where middleware has added one in another case. */
export function headersOf({ headers }: Pick<ApiRequest, 'headers'>): Record<string, string> {
  return Object.fromEntries([...entriesOf(headers)].map(([name, value]) => [name.toLowerCase(), value]))
}

/** A URL's origin. A relative URL has the page's, or `''` where there is no page. */
export function originOf(url: string): string {
  try {
    return new URL(url, (globalThis as { location?: { href: string } }).location?.href).origin
  } catch {
    return ''
  }
}

export function cookieNamesOf(request: Pick<ApiRequest, 'headers'>): string[] {
  return (
    headersOf(request)
      .cookie?.split(/;\s*/)
      .map((pair) => pair.replace(/=.*/, '')) ?? []
  )
}

export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/, '')
}

export function queryOf(url: string): URLSearchParams {
  return new URLSearchParams(/\?(.*)/.exec(url)?.[1])
}

/** React Native's Response has no `redirected`, and only its URL tells. */
export function wasRedirected(request: ApiRequest, answer: { url: string; redirected: boolean | undefined }): boolean {
  const bare = (url: string): string => originOf(url) + url.replace(/^[^/]*\/\/[^/]*|[?#].*/g, '')
  return answer.redirected ?? (!!answer.url && bare(answer.url) !== bare(request.url))
}
