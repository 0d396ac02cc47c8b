import delivered from '@specwire/fetch/routes'
import type { ApiRequest, Middleware } from '../request.ts'
import type { Route, Routes } from '../route.ts'
import type { Api, Supplied } from '../types/api.ts'
import type { CallInput, ClientOptions, HeaderValues, Values } from '../types/options.ts'
import type { DefaultServer, ServerName } from '../types/registry.ts'
import type { AnyResult } from '../types/result.ts'
import { buildRequest } from './build-request.ts'
import { readResult } from './read-result.ts'
import { send } from './send.ts'

/** A client as the code of this package sees it, with no document in mind. */
export interface LooseApi {
  request(method: string, operation: string | Route, input?: CallInput): Promise<AnyResult>
  route(method: string, operation: string): Route
  with(options: ClientOptions): LooseApi
  use(...middleware: Middleware[]): void
  serverName: string
  version: string
}

/** Middleware that sends calls of its own is told which client it was added to. */
export type Attachable = Middleware & { attach?(api: LooseApi, defaults: readonly ClientOptions[]): void }

const readByType: Route['read'] = (_, type) =>
  /json|^$/.test(type) ? 'json' : /^text|xml\b/.test(type) ? 'text' : 'blob'

export function createClient(defaults: ClientOptions[], inherited: Middleware[]): LooseApi {
  const options: ClientOptions = Object.assign({}, ...defaults)
  const { routes = delivered } = options
  // `false` has neither member.
  const { servers, hint = '' } = routes as Partial<Routes>
  const { serverName = servers?.[0]?.name ?? '' } = options
  const server = servers?.find(({ name }) => name === serverName)
  let middleware = inherited
  options.fetch ??= server?.fetch

  const api: LooseApi & Record<string, unknown> = {
    serverName,
    version: server?.version ?? '',
    route(method, operation) {
      const route = routes
        ? server?.routes[method]?.[operation]
        : operation[0] === '/' && { name: operation, method, path: operation, read: readByType }
      if (route) return route
      throw new Error(`No route for ${method} ${operation} in ${serverName || 'the client'}. ${hint}`)
    },
    async request(method, operation, input) {
      const route = typeof operation === 'string' ? api.route(method, operation) : operation
      const request = buildRequest(route, input ?? {}, server, options, defaults, middleware)
      const from = (index: number): ((request: ApiRequest) => Promise<Response>) => {
        const layer = request.middleware[index]
        return layer ? async (passed) => layer(passed, from(index + 1)) : send
      }
      return readResult(request, await from(0)(request))
    },
    with: (more) => createClient([...defaults, more], middleware),
    use(...added: Attachable[]) {
      middleware = [...middleware, ...added]
      for (const layer of added) layer.attach?.(api, defaults)
    },
  }
  for (const method of ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'query']) {
    api[method] = (operation: string, input?: CallInput) => api.request(method, operation, input)
  }
  api.use(...(defaults.at(-1)?.middleware ?? []))
  return api
}

/** Makes a client from a base URL or from options. With neither, it calls the default document's first server. */
export function createApi<
  Name extends ServerName = DefaultServer,
  Header extends HeaderValues = Record<never, never>,
  Query extends Values = Record<never, never>,
>(options?: string | ClientOptions<Name, Header, Query>): Api<Name, Supplied<Name, Header, Query>>
export function createApi(options: string | ClientOptions = {}): unknown {
  return createClient([typeof options === 'string' ? { baseUrl: options } : options], [])
}
