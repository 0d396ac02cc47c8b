import type { ApiRequest } from '../request.ts'

/** The call that each failure's body answered. `fieldErrors` learns the caller's names from it. */
export const failedCalls: WeakMap<object, ApiRequest> = new WeakMap()
