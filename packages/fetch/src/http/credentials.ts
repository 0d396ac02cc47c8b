import type { ApiRequest } from '../request.ts'
import { headersOf, queryOf } from './request-facts.ts'

export type Place = 'header' | 'query'

const standard = { header: /^((proxy-)?authorization|cookie|x-api-key)$/, query: /^access_token$/ }
const secretName =
  /auth(?!or(?!iz))|cookie|(api|access|subscription|private|functions).?key|^key$|token|secret|passw|session|[cx]srf|signature|^sig$|jwt|credential/i
const pagingName = /page|paging|continuation|next|cursor|sync|max.?tokens/i

/** Whether a header or a query parameter is known to be a credential: by the document, by a standard, or by the user. */
export function isCredential(
  { server }: ApiRequest,
  place: Place,
  name: string,
  listed: readonly string[] = [],
): boolean {
  if (standard[place].test(name) || listed.some((each) => each.toLowerCase() === name.toLowerCase())) return true
  return Object.values(server?.schemes ?? {}).some((scheme) => scheme.in === place && scheme.name === name)
}

/** The same, or its name suggests one. This is a guess, so it serves only where hiding too much does no harm. */
export function mayBeSecret(request: ApiRequest, place: Place, name: string, listed?: readonly string[]): boolean {
  return (secretName.test(name) && !pagingName.test(name)) || isCredential(request, place, name, listed)
}

/** Rewrites each pair of a URL's query, as it is spelt there. Giving nothing drops it. */
export function mapQuery(url: string, replace: (name: string, pair: string) => string | undefined): string {
  return url.replace(/\?(.*)/, (_, query: string) => {
    const pairs = query
      .split('&')
      .flatMap((pair) => replace([...new URLSearchParams(pair).keys()][0] ?? '', pair) ?? [])
    return pairs.length > 0 ? `?${pairs.join('&')}` : ''
  })
}

/** A user and password before a URL's host. */
export const userInfo: RegExp = /^([^/?]*\/\/)[^/?]*@/

/** Anything shorter is a cookie such as `lang=en`, and would be found in most texts. */
const shortestSecret = 6

/** What may be secret in a request, without a scheme's prefix or a cookie's name. */
export function secretsOf(request: ApiRequest, listed?: readonly string[]): string[] {
  const inHeaders = Object.entries(headersOf(request))
    .filter(([name]) => mayBeSecret(request, 'header', name, listed))
    .flatMap(([name, value]) =>
      name === 'cookie' ? value.split(';').map((pair) => pair.replace(/^[^=]*=/, '')) : value.replace(/^\w+ +/, ''),
    )
  const inQuery = [...queryOf(request.url)]
    .filter(([name]) => mayBeSecret(request, 'query', name, listed))
    .flatMap(([, value]) => [value, encodeURIComponent(value)])
  return [...inHeaders, ...inQuery].filter((secret) => secret.length >= shortestSecret)
}
