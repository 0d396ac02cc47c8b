import { isUnreachable } from '../errors/outage.ts'
import { TimeoutError } from '../errors/timeout-error.ts'
import { onAbort, untilAbort } from '../http/abort.ts'
import { isRead } from '../http/request-facts.ts'
import { discard, onBodyEnd, revive, type Snapshot, snapshot } from '../http/snapshot.ts'
import type { ApiRequest, Middleware } from '../request.ts'
import { byIdentity, type Identity, type SharingOptions } from './sharing/identity.ts'
import { postpone, ranks, traitsOf, transparent } from './sharing/postpone.ts'

interface Landing {
  response: Response
  /** Absent for a stream, which only its first caller can have. */
  whole: Snapshot | undefined
  /** Whether the answer is also that of the callers who joined. */
  shared: boolean
}

interface Flight {
  controller: AbortController
  landing: Promise<Landing>
  callers: number
}

const numbers = new WeakMap<object, number>()
let count = 0

/** JSON would leave out an option such as `shouldRetry`. */
function numberFunctions(_: string, value: unknown): unknown {
  if (typeof value !== 'function') return value
  if (!numbers.has(value)) numbers.set(value, count++)
  return numbers.get(value)
}

/** A flight runs under its first caller's limits, so only callers with the same ones may join it. */
function flightKey({ generation, context }: ApiRequest, { key, inner }: Identity): string {
  const limits = inner.flatMap((layer) => traitsOf(layer)?.limits ?? [])
  const tuning = limits.length > 0 && [context.timeout, context.retry]
  const terms = [generation, limits, tuning, context.circuitBreaker, context.rateLimit]
  return key + JSON.stringify(terms, numberFunctions)
}

/** Whether a flight's failure would also have been that of a caller who joined it `waited` milliseconds ago. */
function isCommon(error: unknown, { operation }: ApiRequest, waited: number): boolean {
  // Anything else comes from the first caller's render, or from the refresh of that caller's token.
  if (!isUnreachable(error) || error.operation !== operation) return false
  return !(error instanceof TimeoutError) || waited > error.timeout * 0.9
}

/** Lets identical reads in flight share one request. Each caller gets its own body, and can abort alone. */
export function dedupe(options: SharingOptions = {}): Middleware {
  const flights = new Map<string, Flight>()

  const share = byIdentity(ranks.dedupe, options, async (request, next, identity) => {
    const { signal } = request
    const key = flightKey(request, identity)
    const joined = flights.get(key)
    const joinedAt = performance.now()
    const controller = joined?.controller ?? new AbortController()
    const close = (): boolean => flights.get(key)?.controller === controller && flights.delete(key)

    async function fly(): Promise<Landing> {
      const common = { ...request, signal: controller.signal }
      const response = await next(common)
      const whole = await snapshot(common, response)
      // A cookie starts a session, and a 401 ends an attempt to refresh. Each belongs to one caller.
      const personal = response.status === 401 || !!response.headers.get('set-cookie')
      return { response, whole, shared: !personal && identity.sent().key === identity.key }
    }

    const flight = joined ?? { controller, landing: fly().finally(close), callers: 0 }
    flights.set(key, flight)
    flight.callers++
    let landing: Landing
    try {
      landing = await untilAbort(flight.landing, signal)
    } catch (error) {
      const deserted = --flight.callers === 0
      // A retry must not join the flight that it has just given up on.
      if (deserted || error instanceof TimeoutError) close()
      if (deserted) controller.abort(error)
      if (!joined) flight.landing.then(({ response }) => discard(response)).catch(() => {})
      if (!joined || signal?.aborted || isCommon(error, request, performance.now() - joinedAt)) throw error
      request.hooks.startedAt = joinedAt
      return next(request)
    }
    const { response, whole, shared } = landing
    if (whole && (shared || !joined)) return revive(whole)
    if (joined) return next(request)
    if (!signal || !response.ok) return response
    return onBodyEnd(
      response,
      onAbort(signal, (reason) => controller.abort(reason)),
    )
  })

  return transparent(async (request, next) => {
    if (isRead(request)) return next(request.context.dedupe === false ? request : postpone(request, share))
    try {
      return await next(request)
    } finally {
      // A read that follows a write must not join one that began before it.
      flights.clear()
    }
  })
}
