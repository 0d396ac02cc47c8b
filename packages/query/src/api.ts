import { type Route, type Routes, unwrap } from '@specwire/fetch'
import type { Init } from './inputs.ts'

/** A client with no document in mind. The types of `types/` are what users see. */
export interface LooseApi {
  serverName: string
  routes: Routes
  findRoute(method: string, operation: string): Route | undefined
  route(method: string, operation: string): Route
  loadRoute(method: string, operation: string): Promise<Route>
  request(method: string, operation: string, init?: Init): Promise<Parameters<typeof unwrap>[0]>
}

/** Whether a route may be in the lazy chunk of `bundle: 'auto'`, which has not loaded. */
export function isUnloaded(api: LooseApi, method: string, operation: string): boolean {
  return !!api.routes.load && !api.findRoute(method, operation)
}

/** A call's data, or its failure as an `HttpError`. An empty success is null, as a cache takes undefined for no data. */
export async function fetchData(api: LooseApi, method: string, operation: string, init?: Init): Promise<unknown> {
  return unwrap(await api.request(method, operation, init)) ?? null
}
