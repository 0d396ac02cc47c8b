import type { ApiRequest } from '../request.ts'

/** By a failure's body: the call that it answered, and that body as the server spelt it. `fieldErrors` reads both. */
export const failedCalls: WeakMap<object, [request: ApiRequest, wire: unknown]> = new WeakMap()
