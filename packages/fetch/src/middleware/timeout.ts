import { checkNumbers } from '../errors/check-numbers.ts'
import { TimeoutError } from '../errors/timeout-error.ts'
import { longestTimer, onAbort, untilAbort } from '../http/abort.ts'
import { buffered, isStream, onBodyEnd } from '../http/snapshot.ts'
import type { Middleware } from '../request.ts'
import type { TimeoutOptions } from '../types/context.ts'
import { transparent } from './sharing/postpone.ts'

const asOptions = (given: number | TimeoutOptions | undefined): TimeoutOptions | undefined =>
  typeof given === 'number' ? { attempt: given } : given

/** Aborts an attempt that takes too long, with a `TimeoutError`. A stream only has to start in time. */
export function timeout(limits?: number | TimeoutOptions): Middleware {
  const usual = asOptions(limits)
  checkNumbers('timeout', 0, { ...usual })
  const middleware: Middleware = async (request, next) => {
    const { context, hooks, operation } = request
    if (context.timeout === false) return next(request)
    const own = asOptions(context.timeout)
    const attempt = own?.attempt ?? usual?.attempt ?? 10_000
    const deadline = own?.deadline ?? usual?.deadline
    if (deadline !== undefined) hooks.deadline ??= (hooks.startedAt ?? performance.now()) + deadline
    const left = deadline === undefined ? Infinity : (hooks.deadline as number) - performance.now()
    if (left <= 0) throw new TimeoutError(operation, deadline as number)

    const controller = new AbortController()
    const unlink = onAbort(request.signal, (reason) => controller.abort(reason))
    let expired: TimeoutError | undefined
    const expire = (): void => {
      // A timer can fire a little early, which must not leave room for one more attempt.
      if (left <= attempt) hooks.deadline = -Infinity
      expired = new TimeoutError(operation, left <= attempt ? (deadline as number) : attempt)
      controller.abort(expired)
    }
    const timer = setTimeout(expire, Math.min(attempt, left, longestTimer))
    const timed = { ...request, signal: controller.signal }
    try {
      // The race also covers a custom fetch that ignores its signal.
      const answered = next(timed).then((response) => buffered(timed, response))
      const response = await untilAbort(answered, timed.signal)
      if (request.signal && isStream(request, response)) return onBodyEnd(response, unlink)
      unlink()
      return response
    } catch (error) {
      unlink()
      throw expired ?? error
    } finally {
      clearTimeout(timer)
    }
  }
  return transparent(middleware, { limits: { timeout: usual } })
}
