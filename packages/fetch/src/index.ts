export { createApi } from './client/create-api.ts'
export { HttpError } from './errors/http-error.ts'
export { NetworkError } from './errors/network-error.ts'
export { ParseError } from './errors/parse-error.ts'
export { TimeoutError } from './errors/timeout-error.ts'
export { ValidationError, type ValidationIssue } from './errors/validation-error.ts'
export { errorMessage } from './explain/error-message.ts'
export { fieldErrors } from './explain/field-errors.ts'
export { fileName } from './file-name.ts'
export { paginate } from './paginate/paginate.ts'
export { paginateItems } from './paginate/paginate-items.ts'
export { poll } from './poll.ts'
export type { ApiRequest, Middleware } from './request.ts'
export type { Route, Routes } from './route.ts'
export { subscribe } from './subscribe.ts'
export type { Api } from './types/api.ts'
export type { ApiContext } from './types/context.ts'
export type {
  ApiBody,
  ApiData,
  ApiError,
  ApiHttpError,
  ApiInit,
  ApiMethod,
  ApiObject,
  ApiOperation,
  ApiParams,
  ApiQuery,
  ApiResponseHeaders,
  ApiResult,
  ApiTag,
  ApiWebhook,
} from './types/lookup.ts'
export type { CallOptions, ClientOptions } from './types/options.ts'
export type { DefaultServer, ServerName } from './types/registry.ts'
export { unwrap } from './unwrap.ts'
