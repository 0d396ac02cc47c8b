import type { ApiRequest, Middleware, Step } from '../../request.ts'

/** What built-in middleware tells `cache` and `dedupe` about itself. */
export interface Traits {
  /** Gives the request with the credentials that it would add. */
  sign?(request: ApiRequest): Promise<ApiRequest>
  /** The options by which it times or repeats a call. */
  limits?: unknown
}

/** The order of steps that share a place. A cache comes first, so that flights are told apart by its generation. */
export const ranks = { cache: 0, dedupe: 1, gate: 2 } as const

const known = new WeakMap<Middleware, Traits>()

/** Declares that `layer` changes nothing in a read that could change its answer, beyond what `traits` says. */
export function transparent(layer: Middleware, traits: Traits = {}): Middleware {
  known.set(layer, traits)
  return layer
}

/** Undefined for middleware that may do anything to a request. */
export function traitsOf(layer: Middleware): Traits | undefined {
  return known.get(layer)
}

const arrive: Middleware = (request, next) => next({ ...request, postponed: undefined })

/** Has `step` run at the first place in the onion where only transparent middleware is still to come. */
export function postpone(request: ApiRequest, step: Step): ApiRequest {
  const steps = [...(request.postponed?.steps ?? []), step].sort((a, b) => a.rank - b.rank)
  const insertInto = (layers: readonly Middleware[]): readonly Middleware[] =>
    layers.every(traitsOf) ? [arrive, ...steps.map((each) => each.before(layers)), ...layers] : layers
  return { ...request, postponed: { steps, insertInto } }
}

/** Runs `gate` behind any cache or dedupe that is still to decide, so that it sees only what is really sent. */
export function behindSharing(gate: Middleware): Middleware {
  const step = { rank: ranks.gate, before: () => gate }
  return (request, next) => (request.postponed ? next(postpone(request, step)) : gate(request, next))
}
