import type { LooseApi } from './client/create-api.ts'
import { checkNumbers } from './errors/check-numbers.ts'
import { TimeoutError } from './errors/timeout-error.ts'
import { delay, longestTimer, onAbort, untilAbort } from './http/abort.ts'
import { retryAfter } from './http/retry-after.ts'
import { transparent } from './middleware/sharing/postpone.ts'
import type { Api } from './types/api.ts'
import type { ApiArgument, ApiData, ApiMethod, ApiOperation } from './types/lookup.ts'
import type { CallInput } from './types/options.ts'
import type { ServerName } from './types/registry.ts'
import { unwrap } from './unwrap.ts'

export interface PollOptions<Data> {
  /** Whether this answer is the one to wait for. */
  until: (data: Data, response: Response) => boolean | Promise<boolean>
  /** Milliseconds between an answer and the next request, or longer where `Retry-After` asks. Default: 1,000. */
  interval?: number | ((attempt: number) => number) | undefined
  /** Milliseconds after which it rejects with a `TimeoutError`. Default: none. */
  deadline?: number | undefined
  /** Ends the polling, as the init's `signal` does. */
  signal?: AbortSignal | undefined
}

/** Repeats a call until its data satisfies `until`, and gives that data. It throws an `HttpError` for a failure. */
export function poll<
  Name extends ServerName,
  Given extends string,
  Method extends ApiMethod<Name>,
  Operation extends ApiOperation<Method, Name>,
>(
  api: Api<Name, Given>,
  method: Method,
  operation: Operation,
  init: NoInfer<ApiArgument<Method, Operation, Name, Given>>,
  options: NoInfer<PollOptions<ApiData<Method, Operation, Name>>>,
): Promise<ApiData<Method, Operation, Name>>
export async function poll(
  api: unknown,
  method: string,
  operation: string,
  given: unknown,
  options: unknown,
): Promise<unknown> {
  const init: CallInput = given ?? {}
  const { until, interval = 1000, deadline, signal: stopper } = options as PollOptions<unknown>
  checkNumbers('poll', 0, { deadline, interval: typeof interval === 'function' ? undefined : interval })
  const { name } = await (api as LooseApi).loadRoute(method, operation)
  const controller = new AbortController()
  const { signal } = controller
  const abort = (reason: unknown): void => controller.abort(reason)
  const unlink = [init.signal, stopper].map((each) => onAbort(each, abort))
  // The signal that each call is given here replaces the client's own, which must still end the polling.
  let linked = init.signal !== undefined
  const link = transparent((request, next) => {
    const inherited = request.defaults.findLast((layer) => layer.signal !== undefined)?.signal
    if (!linked && !request.signal?.aborted) unlink.push(onAbort(inherited, abort))
    linked = true
    return next(request)
  })
  const client = (api as LooseApi).with({ middleware: [link] })
  const timer =
    deadline === undefined
      ? undefined
      : setTimeout(() => controller.abort(new TimeoutError(name, deadline)), Math.min(deadline, longestTimer))
  try {
    for (let attempt = 1; ; attempt++) {
      if (signal.aborted) throw signal.reason
      const input = { ...init, signal, context: { cache: false as const, ...init.context } }
      const result = await untilAbort(client.request(method, operation, input), signal)
      const data = unwrap(result)
      if (await untilAbort(Promise.resolve(until(data, result.response)), signal)) return data
      const wait = typeof interval === 'function' ? interval(attempt) : interval
      await delay(Math.max(wait, retryAfter(result.response) ?? 0), signal)
    }
  } finally {
    clearTimeout(timer)
    for (const stop of unlink) stop()
  }
}
