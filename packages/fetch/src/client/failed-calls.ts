import type { ApiRequest } from '../request.ts'

/**
 * The call that failed, and the body as the server spelt it, for `fieldErrors`. The keys are the failure's body, and
 * its `error` and response, since a body that cannot be converted is left out.
 */
export const failedCalls: WeakMap<object, [request: ApiRequest, wire: unknown]> = new WeakMap()
