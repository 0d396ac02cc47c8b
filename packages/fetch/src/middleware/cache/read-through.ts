import { isUnreachable } from '../../errors/outage.ts'
import { untilAbort } from '../../http/abort.ts'
import { secretsOf } from '../../http/credentials.ts'
import { headersOf, wasRedirected } from '../../http/request-facts.ts'
import { discard, revive, type Snapshot, snapshot } from '../../http/snapshot.ts'
import type { ApiRequest, Middleware, Next, Step } from '../../request.ts'
import { byIdentity, type Identity, keyOf, type SharingOptions } from '../sharing/identity.ts'
import { postpone, ranks } from '../sharing/postpone.ts'
import { asItArrived, conditionsFor, freshFor, isConditional, mayKeep, revalidated, validatorOf } from './http-rules.ts'
import { resourceOf } from './resource.ts'
import { lineageOf, type Storage } from './storage.ts'

export interface ReadOptions extends SharingOptions {
  /** Milliseconds for which an answer is used without asking. Default: the answer's `max-age`, else 0. */
  ttl?: number | undefined
  /** Milliseconds past that for which it stands in for an outage or a 5xx, marked as `stale`. Default: 0. */
  staleIfError?: number | undefined
}

/** An answer from the server, and the request whose answer it is. */
interface Fetched {
  response: Response
  answer: Snapshot | undefined
  sent: ReturnType<Identity['sent']>
}

/** What one call has asked the cache for, by key. Middleware further in may make several requests of it. */
interface Visit {
  asked: Set<string>
  /** What may serve if the call fails. */
  standIns: Map<string, Snapshot>
  /** Stores what the server answered, once the call's own answer has come back to the cache's place in the list. */
  toKeep: Map<string, (arrived: Headers) => Promise<void>>
}

/** How long an expired answer is kept for the sake of its ETag. */
const revalidateFor = 86_400_000
/** A stale answer is at hand, so nothing is there to time, repeat, count or report. */
const unguarded = { timeout: false, retry: false, circuitBreaker: false, rateLimit: false, observe: false } as const

const modeOf = ({ init }: ApiRequest): string | undefined => (init as { cache?: string }).cache
const isOff = (request: ApiRequest): boolean => request.context.cache === false || modeOf(request) === 'no-store'

function answerWith(answer: Snapshot, request: ApiRequest, ...headers: [string, string][]): Response {
  return revive({ ...answer, url: answer.url || request.url, headers: [...answer.headers, ...headers] })
}

/** Answers reads from `storage` where it can, and keeps what the server answers. */
export function readThrough(storage: Storage, options: ReadOptions): Middleware {
  async function ask(request: ApiRequest, next: Next, identity: Identity, kept?: Snapshot): Promise<Fetched> {
    const conditions = kept ? conditionsFor(request, kept) : {}
    const response = await next({ ...request, headers: { ...headersOf(request), ...conditions } })
    const { request: signed } = identity.sent()
    const headers = Object.fromEntries(Object.entries(headersOf(signed)).filter(([name]) => !(name in conditions)))
    const sent = { request: signed, key: keyOf({ ...signed, headers }, options) }
    if (response.status !== 304 || !kept) {
      return { response, sent, answer: response.status === 200 ? await snapshot(request, response) : undefined }
    }
    discard(response)
    // A 304 for another user or from another URL says nothing about the kept answer.
    if (sent.key !== identity.key || wasRedirected(signed, response)) return ask(request, next, identity)
    return { response, sent, answer: revalidated(kept, response) }
  }

  function lookUp(listed: ApiRequest, { asked, standIns, toKeep }: Visit): Step {
    return byIdentity(ranks.cache, options, async (request, next, identity) => {
      if (isOff(request) || isConditional(request)) return next(request)
      const { ttl, staleIfError = 0 } = { ...options, ...(request.context.cache || {}) }
      const looked = Promise.all([storage.generation(resourceOf(listed, request)), storage.get(identity.key)])
      const [generation, found] = await untilAbort(looked, request.signal)
      if (generation === undefined) return next(request)

      // A call that asks again has turned the first answer down.
      const mustAsk = asked.has(identity.key) || modeOf(request) === 'no-cache' || modeOf(request) === 'reload'
      asked.add(identity.key)
      toKeep.delete(identity.key)
      const entry = found && lineageOf(found.generation) === lineageOf(generation) ? found : undefined
      const isCurrent = entry?.generation === generation
      if (entry) {
        const expiredFor = Date.now() - entry.storedAt - freshFor(entry.answer, ttl)
        if (isCurrent && expiredFor < 0 && !mustAsk) return answerWith(entry.answer, request)
        if (staleIfError > 0 && expiredFor < staleIfError) standIns.set(identity.key, entry.answer)
      }

      const stamped = { ...request, generation: `${request.generation} ${generation}` }
      const { response, answer, sent } = await ask(stamped, next, identity, isCurrent ? entry?.answer : undefined)
      if (!answer) return response
      const storedAt = Date.now()
      toKeep.set(identity.key, (arrived) => {
        const kept = asItArrived(answer, arrived, asked.size === 1)
        const life = freshFor(kept, ttl) + Math.max(staleIfError, validatorOf(kept) ? revalidateFor : 0)
        const keepFor = mayKeep(kept, sent.request, options) ? life : 0
        return storage.set(sent.key, { generation, storedAt, answer: kept }, keepFor, () => secretsOf(sent.request))
      })
      return answerWith(answer, request)
    })
  }

  /** Takes the call to the cache's step once more, so that the middleware on the way sees a stale answer as any other. */
  function standIn(request: ApiRequest, next: Next, standIns: Map<string, Snapshot>): Promise<Response | undefined> {
    const step = byIdentity(ranks.cache, options, async (asked, _, { key }) => {
      const answer = standIns.get(key)
      if (!answer) throw new Error(`${asked.operation} has no stale answer`)
      return answerWith(answer, asked, ['specwire-stale', '1'])
    })
    return next(postpone({ ...request, context: { ...request.context, ...unguarded } }, step)).catch(() => undefined)
  }

  return async (request, next) => {
    if (isOff(request)) return next(request)
    const visit: Visit = { asked: new Set(), standIns: new Map(), toKeep: new Map() }
    const { standIns, toKeep } = visit
    let response: Response
    try {
      response = await next(postpone(request, lookUp(request, visit)))
    } catch (error) {
      const stale = standIns.size > 0 && isUnreachable(error) && (await standIn(request, next, standIns))
      if (stale) return stale
      throw error
    }
    if (response.status === 200 && toKeep.size > 0) {
      await untilAbort(Promise.all([...toKeep.values()].map((keep) => keep(response.headers))), request.signal)
    }
    const stale = standIns.size > 0 && response.status >= 500 && (await standIn(request, next, standIns))
    if (stale) discard(response)
    return stale || response
  }
}
