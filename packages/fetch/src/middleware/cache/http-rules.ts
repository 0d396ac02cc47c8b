import { headersOf, originOf, wasRedirected } from '../../http/request-facts.ts'
import type { Snapshot } from '../../http/snapshot.ts'
import type { ApiRequest } from '../../request.ts'
import { isIgnored, type SharingOptions } from '../sharing/identity.ts'

const header = ({ headers }: Snapshot, name: string): string => headers.find(([each]) => each === name)?.[1] ?? ''

/** Milliseconds for which an answer may be used without asking. */
export function freshFor(answer: Snapshot, ttl: number | undefined): number {
  const control = header(answer, 'cache-control')
  if (/no-cache/i.test(control)) return 0
  const maxAge = Number(/(?:^|[\s,])max-age="?(\d+)/i.exec(control)?.[1] ?? 0)
  return ttl ?? Math.max(0, maxAge - (Number(header(answer, 'age')) || 0)) * 1000
}

export function mayKeep(answer: Snapshot, request: ApiRequest, options: SharingOptions): boolean {
  if (/no-store/i.test(header(answer, 'cache-control')) || header(answer, 'set-cookie')) return false
  if (header(answer, 'specwire-stale')) return false
  // Its headers speak for another URL, and `fetch` does not show those of the redirect.
  if (wasRedirected(request, answer)) return false
  // A captive portal's page would go on failing calls after the network is back.
  if (/html/i.test(header(answer, 'content-type')) && !/html/i.test(headersOf(request).accept ?? '')) return false
  // The key holds every other header, so only these can make an entry wrong.
  const varies = header(answer, 'vary')
    .toLowerCase()
    .split(/\s*,\s*/)
  return !varies.some((name) => name === '*' || isIgnored(name, options))
}

/**
 * The server's answer, under the rules that middleware further in has given it. Those replace the server's where
 * the call made this one request. Otherwise it is unknown which answer they are for, and they can only add limits.
 */
export function asItArrived(answer: Snapshot, arrived: Headers, isOnly: boolean): Snapshot {
  let { headers } = answer
  for (const name of ['cache-control', 'vary']) {
    const [own, given] = [header(answer, name), arrived.get(name)]
    if (!given || given === own || !(isOnly || /no-store|no-cache|\*/i.test(given))) continue
    headers = [...headers.filter(([each]) => each !== name), [name, isOnly || !own ? given : `${own}, ${given}`]]
  }
  return { ...answer, headers }
}

/** The header that asks whether an answer still holds. */
export function validatorOf(answer: Snapshot): Record<string, string> | undefined {
  const etag = header(answer, 'etag')
  const modified = header(answer, 'last-modified')
  if (etag) return { 'if-none-match': etag }
  return modified ? { 'if-modified-since': modified } : undefined
}

export function isConditional(request: ApiRequest): boolean {
  return Object.keys(headersOf(request)).some((name) => /^(if-.*|range)$/.test(name))
}

/** The headers to add to `request`, so that the server can answer 304. */
export function conditionsFor(request: ApiRequest, answer: Snapshot): Record<string, string> {
  const validator = validatorOf(answer)
  // Across origins these headers need the server's consent, and a browser revalidates by itself.
  if (!validator || ('document' in globalThis && originOf(request.url) !== originOf('/'))) return {}
  // With no Cache-Control, `fetch` adds `no-cache`, which Express takes as a demand for the whole answer.
  return 'cache-control' in headersOf(request) ? validator : { ...validator, 'cache-control': 'max-age=0' }
}

/** The kept answer with the headers that a 304 has brought up to date. */
export function revalidated(answer: Snapshot, { headers }: Response): Snapshot {
  const updates = [...headers].filter(([name]) => !/^content-(length|type|encoding)$/.test(name))
  const kept = answer.headers.filter(([name]) => name !== 'age' && !updates.some(([each]) => each === name))
  return { ...answer, headers: [...kept, ...updates] }
}
