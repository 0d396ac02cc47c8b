import { baseUrlOf } from '../client/build-request.ts'
import { queryOf } from '../http/request-facts.ts'
import type { ApiRequest } from '../request.ts'
import type { CallInput } from '../types/options.ts'

/** The target of the `next` relation in a `Link` header, by RFC 8288. */
export function headerLink({ headers }: Response): string | undefined {
  for (const [, target, rest = ''] of (headers.get('link') ?? '').matchAll(
    /<([^>]*)>((?:"(?:[^"\\]|\\.)*"|[^,"])*)/g,
  )) {
    const parameters = [...rest.matchAll(/;\s*([^\s=;]+)\s*=\s*("(?:[^"\\]|\\.)*"|[^;]*)/g)]
    const relations = parameters.find(([, name]) => name?.toLowerCase() === 'rel')?.[2] ?? ''
    if (/(^|["\s])next($|["\s])/i.test(relations)) return target
  }
  return undefined
}

/** Whether a string is a link, and not a cursor. A cursor in base64 can start with a slash, but has no query. */
export const isLink = (step: string): boolean => /^(https?:\/\/|(\/[^?]*)?\?[^=]+=)/i.test(step)

/** Where the pages of well-known frameworks and formats say that there is more. */
const nextKey =
  /^(hydra:|@odata\.)?next_?(page_?)?(url|uri|link|href|cursor|token|offset)?$|^has_?(more|next_?(page)?)$/i
const holderKey = /^(_?links|meta(data)?|paging|pagination|page_?info|response_?metadata|(hydra:)?view)$/i

/** The link to the next page that a page holds. Where it only tells that there is one, the member that tells. */
export function bodyLink(page: unknown): { url?: string; member?: string } {
  if (typeof page !== 'object' || !page || Array.isArray(page)) return {}
  const holders = Object.entries(page).flatMap(([name, value]) => (holderKey.test(name) ? [Object(value)] : []))
  const found = [page, ...holders].flatMap((holder) => Object.entries(holder)).filter(([name]) => nextKey.test(name))
  const url = found
    .map(([, value]) => Object(value).href ?? value)
    .find((value) => typeof value === 'string' && isLink(value))
  // Some APIs give a cursor on the last page too.
  if (found.some(([name, value]) => /^has/i.test(name) && value === false)) return {}
  const [member] = found.find(([, value]) => ('href' in Object(value) ? Object(value).href : value)) ?? []
  return url ? { url } : member ? { member } : {}
}

const pathOf = (url: URL): string => url.pathname.replace(/\/$/, '')

const isUnder = (path: string, base: string): boolean => `${path}/`.startsWith(`${base}/`)

/**
 * Behind a proxy, a server's links name its own host and lack the proxy's prefix, or have one that the proxy adds.
 * So only their path and query count, and credentials never go to another origin.
 */
function onOwnBase(link: URL, first: ApiRequest, page: string): URL {
  const { route, server, defaults, input } = first
  const given = [...defaults, input].findLast(({ baseUrl }) => baseUrl !== undefined)?.baseUrl
  const base = new URL(baseUrlOf(route, server, given) || '/', page)
  const own = new URL(first.url, page)
  const ownPath = pathOf(own).slice(pathOf(base).length)
  const isSameOrigin = link.origin === own.origin
  const isRelocated = !isSameOrigin || !isUnder(link.pathname, pathOf(base))
  const url = new URL(own)
  url.search = link.search
  if (isRelocated && ownPath && pathOf(link).endsWith(ownPath)) return url
  const declared = pathOf(new URL(route.baseUrl ?? server?.baseUrl ?? '/', page))
  if (isSameOrigin || (pathOf(base) && isUnder(link.pathname, pathOf(base)))) url.pathname = link.pathname
  else url.pathname = pathOf(base) + link.pathname.slice(isUnder(link.pathname, declared) ? declared.length : 0)
  return url
}

/** The init that follows a link, which is relative to `from`. `first` is the request for the first page. */
export function following(init: CallInput, link: string, from: string, first: ApiRequest): CallInput {
  // Outside a browser, only a `fetch` of the app's own takes a relative URL.
  const nowhere = 'http://relative.invalid'
  const page = (globalThis as { location?: { href: string } }).location?.href ?? nowhere
  const { href } = onOwnBase(new URL(link, new URL(from, page)), first, page)
  // The link has the whole query. The client's own values are added only where it lacks them.
  const query = Object.fromEntries([...queryOf(href).keys()].map((name) => [name, null]))
  return { ...init, url: href.startsWith(nowhere) ? href.slice(nowhere.length) : href, query }
}
