import { isUnreachable } from '../errors/outage.ts'
import { onAbort, untilAbort } from '../http/abort.ts'
import { isRead } from '../http/request-facts.ts'
import { discard, onBodyEnd, revive, type Snapshot, snapshot } from '../http/snapshot.ts'
import type { Middleware } from '../request.ts'
import { builtIn } from './sharing/built-in.ts'
import { byIdentity, type SharingOptions } from './sharing/identity.ts'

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

/** Lets identical reads in flight share one request. Each caller gets its own body, and can abort alone. */
export function dedupe(options: SharingOptions = {}): Middleware {
  const flights = new Map<string, Flight>()

  const share = byIdentity(options, async (request, next, { key, confirm }) => {
    const { signal } = request
    const joined = flights.get(key)
    const controller = joined?.controller ?? new AbortController()
    const end = (): boolean => flights.get(key)?.controller === controller && flights.delete(key)

    async function fly(): Promise<Landing> {
      const common = { ...request, signal: controller.signal }
      const response = await next(common)
      const whole = await snapshot(common, response)
      // An answer that sets a cookie starts a session, which belongs to one caller.
      return { response, whole, shared: (await confirm()) === key && !response.headers.get('set-cookie') }
    }

    const flight = joined ?? { controller, landing: fly().finally(end), callers: 0 }
    flights.set(key, flight)
    flight.callers++
    let landing: Landing
    try {
      landing = await untilAbort(flight.landing, signal)
    } catch (error) {
      if (--flight.callers === 0) {
        end()
        controller.abort(error)
      }
      // What a framework throws is about the render of the caller who sent the request.
      if (joined && !signal?.aborted && !isUnreachable(error)) return next(request)
      if (!joined) flight.landing.then(({ response }) => discard(response)).catch(() => {})
      throw error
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

  const middleware: Middleware = async (request, next) => {
    if (isRead(request)) return request.context.dedupe === false ? next(request) : share(request, next, middleware)
    try {
      return await next(request)
    } finally {
      // A read that follows a write must not join one that began before it.
      flights.clear()
    }
  }
  return builtIn(middleware)
}
