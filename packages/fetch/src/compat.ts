// What `specwire migrate` imports, so that code written for openapi-fetch goes on doing what it did.

export { throwErrorBody, withErrorBody } from './compat/error-body.ts'
export { fromHooks, type HookInput, type Hooks } from './compat/hooks.ts'
export { withRequest } from './compat/with-request.ts'
