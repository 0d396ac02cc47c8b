import type { LooseApi } from './client/create-api.ts'
import { originOf, queryOf } from './http/request-facts.ts'
import { transparent } from './middleware/sharing/postpone.ts'
import type { Route } from './route.ts'
import type { Api } from './types/api.ts'
import type { ApiData, ApiInit, ApiMethod, ApiOperation } from './types/lookup.ts'
import type { CallInput, OrNothing } from './types/options.ts'
import type { ServerName } from './types/registry.ts'
import { unwrap } from './unwrap.ts'

type Part<Init, Key> = Key extends keyof Init
  ? Partial<Exclude<Init[Key], FormData | URLSearchParams | undefined>>
  : unknown

/** The paging parameter's next value, the inputs that change, a link, or nothing after the last page. */
type Step<Init> =
  | string
  | number
  | { query?: Part<Init, 'query'>; body?: Part<Init, 'body'>; url?: string | null | undefined }
  | false
  | null
  | undefined

export interface PaginateOptions<Data, Init> {
  /**
   * How to reach the next page. `'link'` follows the `Link` header. `'page'` counts up from the init's page or from 1,
   * and `'offset'` adds each page's length. A function gives a cursor or a link. Default: `'link'`.
   */
  next?: 'link' | 'page' | 'offset' | ((page: Data, last: { init: Init; response: Response }) => Step<Init>) | undefined
  /** The query parameter or body field that takes the cursor, page or offset. Default: the evident one. */
  pageParamName?: (keyof Part<Init, 'query'> & string) | (keyof Part<Init, 'body'> & string) | undefined
  /** Stops after this many pages. Default: no limit. */
  maxPages?: number | undefined
}

type Loose = { query?: object; body?: object; url?: string | null | undefined }

/** The target of the `next` relation in a `Link` header, by RFC 8288. */
function nextLink({ headers }: Response): string | undefined {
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
const isLink = (step: string): boolean => /^(https?:\/\/|(\/[^?]*)?\?[^=]+=)/i.test(step)

/** How many items a page has: it is a list, or has just one, or one with a usual name. */
function lengthOf(page: unknown, operation: string): number {
  if (page == null || Array.isArray(page)) return page?.length ?? 0
  const lists = Object.entries(page).filter(([, value]) => Array.isArray(value))
  const usual = lists.find(([name]) => /^(items|data|results|content|value|records)$/i.test(name))
  if (usual || lists.length < 2) return (usual ?? lists[0])?.[1].length ?? 0
  throw new Error(`${operation}: its pages have several lists, so give paginate a function as next`)
}

function pagingOf(route: Route, init: CallInput, name: string | undefined): ['query' | 'body', string] {
  if (name === undefined && route.paging) return route.paging
  if (name === undefined)
    throw new Error(`${route.name} has no evident paging parameter, so give paginate a pageParamName`)
  if (route.paging?.[1] === name) return route.paging
  return [init.body !== undefined && !(name in Object(init.query)) ? 'body' : 'query', name]
}

function following(init: CallInput, link: string, from: string, answeredAt: string, operation: string): CallInput {
  const page = (globalThis as { location?: { href: string } }).location?.href
  const url = new URL(link, new URL(answeredAt || from, page))
  if (url.origin !== originOf(from)) {
    throw new Error(`${operation}: the next page is at ${url.origin}, and credentials never go to another origin`)
  }
  url.hash = ''
  // The link has the whole query. The client's own values are added only where it lacks them.
  const query = Object.fromEntries([...queryOf(url.href).keys()].map((name) => [name, null]))
  return { ...init, url: url.href, query }
}

/** Yields the data of each page. It throws an `HttpError` for a failure, and stops where a cursor comes again. */
export function paginate<
  Name extends ServerName,
  Given extends string,
  Method extends ApiMethod<Name>,
  Operation extends ApiOperation<Method, Name>,
>(
  api: Api<Name, Given>,
  method: Method,
  operation: Operation,
  init: NoInfer<OrNothing<ApiInit<Method, Operation, Name, Given>>>,
  options?: NoInfer<PaginateOptions<ApiData<Method, Operation, Name>, ApiInit<Method, Operation, Name, Given>>>,
): AsyncGenerator<ApiData<Method, Operation, Name>, void>
export async function* paginate(
  api: unknown,
  method: string,
  operation: string,
  first: unknown,
  options: unknown = {},
): AsyncGenerator<unknown, void> {
  const { next = 'link', pageParamName, maxPages = Infinity } = options as PaginateOptions<unknown, CallInput>
  let url = ''
  const note = transparent((request, send) => {
    url = request.url
    return send(request)
  })
  const client = (api as LooseApi).with({ middleware: [note] })
  const route = await client.loadRoute(method, operation)
  let init: CallInput = first ?? {}
  const merged = ({ query, body }: Loose): CallInput => ({
    ...init,
    ...(query && { query: { ...init.query, ...query } }),
    ...(body && { body: { ...Object(init.body), ...body } }),
  })
  const at = (value: unknown): Loose => {
    const [place, name] = pagingOf(route, init, pageParamName)
    return { [place]: { [name]: value } }
  }
  const position = (): number => {
    const [place, name] = pagingOf(route, init, pageParamName)
    return Number(Object(init[place])[name] ?? (next === 'page' ? 1 : 0))
  }
  if (next === 'page') init = merged(at(position()))
  const seen = new Set<string>()
  let previous: string | undefined

  for (let count = 0; count < maxPages; count++) {
    const sorted = (values: unknown): unknown => Object.entries(Object(values)).sort(([a], [b]) => (a < b ? -1 : 1))
    const request = JSON.stringify([init.url, sorted(init.query), sorted(init.body)], (_, value) =>
      typeof value === 'bigint' || typeof value === 'number' ? `${value}` : value,
    )
    if (seen.has(request) || (init.url && seen.has(init.url))) return
    seen.add(request)
    const result = await client.request(method, operation, init)
    const page = unwrap(result)
    const { response } = result
    seen.add(response.url || url)

    let step: Step<CallInput>
    if (next === 'page' || next === 'offset') {
      const length = lengthOf(page, route.name)
      // Some servers answer a page past the end with the last one again.
      const text = JSON.stringify(page, (_, value) => (typeof value === 'bigint' ? `${value}` : value))
      if (count > 0 && (length === 0 || text === previous)) return
      previous = text
      step = length > 0 && position() + (next === 'page' ? 1 : length)
      yield page
    } else {
      yield page
      step = next === 'link' ? { url: nextLink(response) } : next(page, { init, response })
    }

    if (typeof step === 'string' && pageParamName === undefined && isLink(step)) step = { url: step }
    if (step == null || step === false || step === '') return
    if (typeof step !== 'object') init = merged(at(step))
    else if (!('url' in step)) init = merged(step as Loose)
    else if (step.url) init = following(init, step.url, url || response.url, response.url, route.name)
    else return
  }
}
