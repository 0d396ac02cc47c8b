import { failedCalls } from '../client/failed-calls.ts'
import type { ApiRequest } from '../request.ts'

/** The call that a failure's body answered, and that body as the server spelt it, where they are known. */
export function callOf(body: unknown): [request?: ApiRequest, wire?: unknown] {
  // A result that is kept in a Vue ref comes back as a proxy.
  const { __v_raw: raw } = Object(body)
  return raw ? callOf(raw) : (failedCalls.get(Object(body)) ?? [])
}
