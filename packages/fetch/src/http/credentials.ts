import type { ApiRequest } from '../request.ts'
import { headersOf, queryOf } from './request-facts.ts'

const secretName =
  /auth(?!or(?!iz))|cookie|(api|access|subscription|private|functions).?key|^key$|token|secret|passw|session|[cx]srf|signature|^sig$|jwt|credential/i
const pagingName = /page|paging|continuation|next|cursor|sync|max.?tokens/i

/** Whether a header or a query parameter is a credential: by the document's security schemes, or by its name. */
export function isSecret({ server }: ApiRequest, place: 'header' | 'query', name: string): boolean {
  if (secretName.test(name) && !pagingName.test(name)) return true
  return Object.values(server?.schemes ?? {}).some((scheme) => scheme.in === place && scheme.name === name)
}

/** Rewrites the credentials in a URL's query with `replace`, which drops one by giving nothing. */
export function mapSecretQuery(request: ApiRequest, replace: (name: string) => string[]): string {
  return request.url.replace(/\?(.*)/, (_, query: string) => {
    const pairs = query.split('&').flatMap((pair) => {
      const [name = ''] = new URLSearchParams(pair).keys()
      return isSecret(request, 'query', name) ? replace(pair.replace(/=.*/, '')) : pair
    })
    return pairs.length > 0 ? `?${pairs.join('&')}` : ''
  })
}

/** The credentials that a request carries, without a scheme's prefix or a cookie's name. */
export function secretsOf(request: ApiRequest): string[] {
  const inHeaders = Object.entries(headersOf(request))
    .filter(([name]) => isSecret(request, 'header', name))
    .flatMap(([name, value]) =>
      name === 'cookie' ? value.split(';').map((pair) => pair.replace(/^[^=]*=/, '')) : value.replace(/^\w+ +/, ''),
    )
  const inQuery = [...queryOf(request.url)].filter(([name]) => isSecret(request, 'query', name))
  return [...inHeaders, ...inQuery.flatMap(([, value]) => [value, encodeURIComponent(value)])]
}
