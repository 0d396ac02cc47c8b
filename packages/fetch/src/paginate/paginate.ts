import type { LooseApi } from '../client/create-api.ts'
import { transparent } from '../middleware/sharing/postpone.ts'
import type { ApiRequest } from '../request.ts'
import type { Route } from '../route.ts'
import type { Api } from '../types/api.ts'
import type { ApiArgument, ApiData, ApiInit, ApiMethod, ApiOperation } from '../types/lookup.ts'
import type { CallInput } from '../types/options.ts'
import type { ServerName } from '../types/registry.ts'
import { unwrap } from '../unwrap.ts'
import { itemsOf } from './items.ts'
import { bodyLink, following, headerLink, isLink } from './links.ts'

type Part<Init, Key> = Key extends keyof Init
  ? Partial<Exclude<Init[Key], FormData | URLSearchParams | undefined>>
  : unknown

/** The paging parameter's next value, the inputs that change, a link, or nothing after the last page. */
type Step<Init> =
  | string
  | number
  | bigint
  | Date
  | { query?: Part<Init, 'query'>; body?: Part<Init, 'body'>; url?: string | null | undefined }
  | false
  | null
  | undefined

export interface PaginateOptions<Data, Init, Item = unknown> {
  /**
   * How to reach the next page. `'link'` follows the `Link` header. `'page'` counts up from the init's page or from 1,
   * and `'offset'` adds each page's length. A function gives a cursor or a link.
   * Default: the `Link` header, else a link in the page itself.
   */
  next?: 'link' | 'page' | 'offset' | ((page: Data, last: { init: Init; response: Response }) => Step<Init>) | undefined
  /** The query parameter or body field that takes the cursor, page or offset. Default: the evident one. */
  pageParamName?: (keyof Part<Init, 'query'> & string) | (keyof Part<Init, 'body'> & string) | undefined
  /** A page's items. Default: the page if it is a list, else its list with a usual name, or its only one. */
  items?: ((page: Data) => readonly Item[] | null | undefined) | undefined
  /** Stops after this many pages. Default: no limit. */
  maxPages?: number | undefined
}

type Loose = { query?: object; body?: object; url?: string | null | undefined }

function pagingOf(route: Route, init: CallInput, name: string | undefined): ['query' | 'body', string] {
  if (name === undefined && route.paging) return route.paging
  if (name === undefined)
    throw new Error(`${route.name} has no evident paging parameter, so give paginate a pageParamName`)
  if (route.paging?.[1] === name) return route.paging
  return [init.body !== undefined && !(name in Object(init.query)) ? 'body' : 'query', name]
}

/** The same text for two inits that ask for the same page. */
function identityOf({ url, query, body }: CallInput, { converter }: Route): string {
  const sorted = (values: unknown): unknown => Object.entries(Object(values)).sort(([a], [b]) => (a < b ? -1 : 1))
  return JSON.stringify([url, sorted(query), sorted(body)], function (this: Record<string, unknown>, key, value) {
    const given = this[key]
    // Two cursors may lie within one millisecond.
    if (converter && given instanceof Date) return converter.writeInstant(given)
    return typeof value === 'bigint' || typeof value === 'number' ? `${value}` : value
  })
}

/** Ending here would pass off one page as all of them. */
function linkInPage(page: unknown, route: Route): string | undefined {
  const { url, member } = bodyLink(page)
  if (!member) return url
  throw new Error(`${route.name}: ${member} tells of more pages, and is no link. Give paginate the option next.`)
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
  init: NoInfer<ApiArgument<Method, Operation, Name, Given>>,
  options?: NoInfer<PaginateOptions<ApiData<Method, Operation, Name>, ApiInit<Method, Operation, Name, Given>>>,
): AsyncGenerator<ApiData<Method, Operation, Name>, void>
export async function* paginate(
  api: unknown,
  method: string,
  operation: string,
  first: unknown,
  options: unknown = {},
): AsyncGenerator<unknown, void> {
  const { next, pageParamName, items, maxPages = Infinity } = options as PaginateOptions<unknown, CallInput>
  let url = ''
  let start: ApiRequest | undefined
  const note = transparent((request, send) => {
    url = request.url
    start ??= request
    return send(request)
  })
  const client = (api as LooseApi).with({ throwOnError: false })
  // It goes first, since other middleware may answer by itself.
  client.middleware = [note, ...client.middleware]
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
  let hasLinks = false
  let previous: string | undefined

  for (let count = 0; count < maxPages; count++) {
    const request = identityOf(init, route)
    if (seen.has(request) || (init.url && seen.has(init.url))) return
    seen.add(request)
    const result = await client.request(method, operation, init)
    // Django REST framework and Flask answer so for a page past the end.
    if (result.status === 404 && count > 0 && (next === 'page' || next === 'offset')) return
    const page = unwrap(result)
    const { response } = result
    seen.add(response.url || url)

    let step: Step<CallInput>
    if (next === 'page' || next === 'offset') {
      const length = (items ? items(page) : itemsOf(page, route.name))?.length ?? 0
      // Some servers answer a page past the end with the last one again.
      const text = JSON.stringify(page, (_, value) => (typeof value === 'bigint' ? `${value}` : value))
      if (count > 0 && (length === 0 || text === previous)) return
      previous = text
      step = length > 0 && position() + (next === 'page' ? 1 : length)
      yield page
    } else {
      yield page
      hasLinks ||= !!headerLink(response)
      if (typeof next === 'function') step = next(page, { init, response })
      else if (next === 'link' || hasLinks) step = { url: headerLink(response) }
      else if (count + 1 < maxPages) step = { url: linkInPage(page, route) }
    }

    if (typeof step === 'string' && pageParamName === undefined && isLink(step)) step = { url: step }
    if (step == null || step === false || step === '') return
    if (typeof step !== 'object' || step instanceof Date) init = merged(at(step))
    else if (!('url' in step)) init = merged(step as Loose)
    else if (step.url) init = following(init, step.url, response.url || url, start as ApiRequest)
    else return
  }
}
