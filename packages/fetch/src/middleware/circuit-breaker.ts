import { checkNumbers } from '../errors/check-numbers.ts'
import { CircuitOpenError } from '../errors/circuit-open-error.ts'
import { notify } from '../errors/notify.ts'
import { isUnanswered } from '../errors/outage.ts'
import { originOf } from '../http/request-facts.ts'
import type { Middleware } from '../request.ts'
import { behindSharing, transparent } from './sharing/postpone.ts'

export type CircuitState = 'closed' | 'open' | 'half-open'

export interface CircuitBreakerOptions {
  /** Failures in a row that open the circuit. Default: 5. */
  failureThreshold?: number | undefined
  /** Probes in a row that must succeed to close it. Default: 1. */
  successThreshold?: number | undefined
  /** Milliseconds that it stays open before a probe may go. Default: 10,000. */
  resetTimeout?: number | undefined
  onStateChange?: ((state: CircuitState, origin: string) => void) | undefined
}

export type CircuitBreaker = Middleware & {
  /** The state for a URL's origin, or with none the worst of all. */
  state(url?: string): CircuitState
}

/** One stay in one state. A call counts only for the stay in which it began. */
interface Stay {
  state: CircuitState
  count: number
  /** Calls are refused until then: while open, and while a probe is out. */
  until: number
}

/** Origins whose healthy state is remembered, for a client whose base URL varies without end. */
const mostOrigins = 1000

/** Stops calling an origin that keeps failing, and probes it until it is back. A 4xx or an abort is no failure. */
export function circuitBreaker(options: CircuitBreakerOptions = {}): CircuitBreaker {
  const { failureThreshold = 5, successThreshold = 1, resetTimeout = 10_000, onStateChange } = options
  checkNumbers('circuitBreaker', 1, { failureThreshold, successThreshold })
  checkNumbers('circuitBreaker', 0, { resetTimeout })
  const stays = new Map<string, Stay>()

  function enter(origin: string, state: CircuitState): Stay {
    const stay = { state, count: 0, until: state === 'open' ? performance.now() + resetTimeout : -Infinity }
    const changed = stays.delete(origin)
    stays.set(origin, stay)
    if (changed) notify(onStateChange, state, origin)
    else if (stays.size > mostOrigins) {
      const [healthy] = [...stays].find(([, each]) => each.state === 'closed' && each !== stay) ?? [...stays][0] ?? []
      stays.delete(healthy as string)
    }
    return stay
  }

  function admit(origin: string, operation: string, turn: number): Stay {
    let stay = stays.get(origin) ?? enter(origin, 'closed')
    const wait = stay.until - performance.now()
    if (wait > 0) throw new CircuitOpenError(operation, origin, Math.ceil(wait))
    if (stay.state === 'open') stay = enter(origin, 'half-open')
    if (stay.state === 'half-open') stay.until = turn
    return stay
  }

  function record(origin: string, stay: Stay, failed: boolean): void {
    if (stays.get(origin) !== stay) return
    if (stay.state === 'closed') {
      stay.count = failed ? stay.count + 1 : 0
      if (stay.count >= failureThreshold) enter(origin, 'open')
    } else if (failed) enter(origin, 'open')
    else if (++stay.count >= successThreshold) enter(origin, 'closed')
  }

  const middleware: Middleware = async (request, next) => {
    if (request.context.circuitBreaker === false) return next(request)
    const origin = originOf(request.url)
    // Absent for a call that a cache or another caller's request has answered, which says nothing new of the server.
    let stay: Stay | undefined
    // A probe that never settles must not hold the circuit for ever, so its turn runs out too.
    const turn = performance.now() + Math.max(resetTimeout, 60_000)
    const gate = behindSharing((attempt, send) => {
      stay ??= admit(origin, request.operation, turn)
      return send(attempt)
    })
    try {
      const response = await gate(request, next)
      if (stay) record(origin, stay, response.status >= 500)
      return response
    } catch (error) {
      if (stay && isUnanswered(error)) record(origin, stay, true)
      throw error
    } finally {
      if (stay?.until === turn) stay.until = -Infinity
    }
  }

  function state(url?: string): CircuitState {
    const chosen = url === undefined ? [...stays.values()] : [stays.get(originOf(url))]
    // Once the wait is over the next call may go, so a health check must not go on keeping calls away.
    const states = chosen.map((stay) =>
      stay?.state === 'open' && stay.until <= performance.now() ? 'half-open' : stay?.state,
    )
    return states.includes('open') ? 'open' : states.includes('half-open') ? 'half-open' : 'closed'
  }

  return Object.assign(transparent(middleware), { state })
}
