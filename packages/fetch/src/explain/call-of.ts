import { failedCalls } from '../client/failed-calls.ts'
import type { ApiRequest } from '../request.ts'

/** A result that is kept in a Vue ref comes back as a proxy. */
function unproxied(value: unknown): object {
  const { __v_raw: raw } = Object(value)
  return raw ? unproxied(raw) : Object(value)
}

/** For a result's `error` or an `HttpError`: the call, where it is known, and the body as the server spelt it. */
export function callOf(error: {
  body?: unknown
  response?: unknown
}): [request: ApiRequest | undefined, body: unknown] {
  const [request, wire = error.body] = failedCalls.get(unproxied(error.body ?? error.response ?? error)) ?? []
  return [request, wire]
}
