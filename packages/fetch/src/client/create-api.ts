import delivered from '@specwire/fetch/routes'
import { HttpError } from '../errors/http-error.ts'
import { NetworkError } from '../errors/network-error.ts'
import type { Middleware } from '../request.ts'
import type { Route, Routes } from '../route.ts'
import type { Api, Supplied, Throwing } from '../types/api.ts'
import type { CallInput, ClientOptions } from '../types/options.ts'
import type { DefaultServer, ServerName } from '../types/registry.ts'
import type { AnyResult } from '../types/result.ts'
import type { HeaderValues, Values } from '../types/settings.ts'
import { buildRequest } from './build-request.ts'
import { runOnion } from './onion.ts'
import { readResult } from './read-result.ts'
import { routeByPath } from './route-by-path.ts'

/** A client as the code of this package sees it, with no document in mind. */
export interface LooseApi {
  request(method: string, operation: string, input?: CallInput): Promise<AnyResult>
  /** Each route is looked up here, so replacing this sends a route that is in no table. */
  findRoute(method: string, operation: string): Route | undefined
  route(method: string, operation: string): Route
  loadRoute(method: string, operation: string): Promise<Route>
  with(options: ClientOptions): LooseApi
  use(...middleware: Middleware[]): void
  /** Replaced and never changed in place, since calls and derived clients keep the list that they began with. */
  middleware: readonly Middleware[]
  serverName: string
  version: string
  /** The hooks look here to learn whether more routes can load. */
  routes: Partial<Routes>
}

/** Middleware that sends calls of its own is told which client it was added to. */
export type Attachable = Middleware & { attach?(api: LooseApi, defaults: readonly ClientOptions[]): void }

export function createClient(defaults: ClientOptions[], middleware: readonly Middleware[]): LooseApi {
  // `routes: false` has no members, which reads as an empty table.
  const {
    routes = delivered,
    serverName = routes.servers?.[0]?.name ?? '',
  }: { routes?: Partial<Routes>; serverName?: string } = Object.assign({}, ...defaults)
  const server = routes.servers?.find((each) => each.name === serverName)

  function findRoute(method: string, operation: string): Route | undefined {
    method = method.toLowerCase()
    return routes ? server?.routes[`${method} ${operation}`] : routeByPath(method, operation)
  }

  const api: LooseApi & Record<string, unknown> = {
    serverName,
    version: server?.version ?? '',
    routes,
    middleware,
    findRoute,
    route(method, operation) {
      const route = api.findRoute(method, operation)
      if (route) return route
      throw new Error(`No route for ${method} ${operation} in ${serverName || 'the client'}. ${routes.hint ?? ''}`)
    },
    async loadRoute(method, operation) {
      if (!api.findRoute(method, operation)) {
        await routes.load?.().catch((cause) => {
          throw new NetworkError(operation, cause)
        })
      }
      return api.route(method, operation)
    },
    async request(method, operation, input) {
      // With its route at hand, a call reads its input before the caller can go on to change it.
      const route = api.findRoute(method, operation) ?? (await api.loadRoute(method, operation))
      const request = buildRequest(route, input ?? {}, server, defaults, api.middleware)
      const result = await readResult(request, await runOnion(request, request.middleware))
      if (!result.ok && request.hooks.throwOnError) throw new HttpError(result)
      return result
    },
    with: (more) => createClient([...defaults, more], api.middleware),
    use(...added: Attachable[]) {
      api.middleware = [...api.middleware, ...added]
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
  Throws extends boolean = never,
>(
  options?: string | ClientOptions<Name, Header, Query, Throws>,
): Api<Name, Supplied<Name, Header, Query>, Throwing<Throws, boolean>>
export function createApi(options: string | ClientOptions = {}): unknown {
  return createClient([typeof options === 'string' ? { baseUrl: options } : options], [])
}
