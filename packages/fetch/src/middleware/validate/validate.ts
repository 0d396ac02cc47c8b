import { ValidationError, type ValidationIssue } from '../../errors/validation-error.ts'
import type { ApiRequest, Middleware } from '../../request.ts'
import { transparent } from '../sharing/postpone.ts'
import { allowingLocalTimes } from './local-times.ts'
import { requestIssues } from './request.ts'
import { responseIssues } from './response.ts'

export interface ValidateOptions {
  /** Check parameters and the body, before anything is sent. Default: `true`. */
  request?: boolean | undefined
  /** Check the body, and each item of a stream. Default: `true`. */
  response?: boolean | undefined
  /** Let a `date-time` or a `time` have no offset, as Python and .NET write a naive one. Default: `false`. */
  localTimes?: boolean | undefined
  /** Is told what is invalid, and the call carries on. Default: the call rejects. */
  onInvalid?: ((error: ValidationError, request: ApiRequest) => void) | undefined
}

const checkedCalls = new WeakMap<ApiRequest['hooks'], Set<unknown>>()

/** Checks calls against the document, and never changes them. It needs the `validation: true` option. */
export function validate(options: ValidateOptions = {}): Middleware {
  return transparent((request, next) => {
    const { context, operation, hooks, route } = request
    if (context.validate === false) return next(request)
    const settings = { ...options, ...context.validate }
    const { request: requests = true, response: responses = true, localTimes, onInvalid } = settings
    const validators = route.validators && localTimes ? allowingLocalTimes(route.validators) : route.validators
    if (!validators) {
      const advice = 'Set validation: true in the plugin options or in specwire.config, and generate again.'
      throw new Error(`validate() has no validators for ${operation}. ${advice}`)
    }
    const report = (status: number | undefined, issues: ValidationIssue[]): void => {
      if (issues.length === 0) return
      const error = new ValidationError(operation, status, issues)
      if (!onInvalid) throw error
      onInvalid(error, request)
    }

    // Inside `retry` this runs for each attempt, but a call is checked and reported once.
    const done = checkedCalls.get(hooks) ?? new Set()
    if (done.has(options)) return next(request)
    if (requests) report(undefined, requestIssues(request, validators))
    checkedCalls.set(hooks, done.add(options))
    const earlier = hooks.check
    if (responses) {
      hooks.check = (value, response, item, event) => {
        earlier?.(value, response, item, event)
        report(response.status, responseIssues(request, validators, value, response, item, event))
      }
    }
    return next(request)
  })
}
