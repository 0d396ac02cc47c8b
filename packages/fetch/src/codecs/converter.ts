// How a route converts its bodies, with the `bodies` option.
import type { Converter } from '../route.ts'
import { appPath, toApp, toWire } from './convert.ts'
import { exactJson } from './exact-json.ts'
import { writeInstant } from './instants.ts'
import { type MediaEncoder, matchType } from './media-type.ts'
import type { PlanRef } from './plan.ts'
import { own } from './values.ts'

export interface MediaPlans {
  /** Default: a body that is read whole, as JSON. */
  kind?: 'stream' | 'other'
  /** For the body, or for each item of a stream. */
  plan?: PlanRef
  /** For each event's data, by the event's name, in place of `plan`. */
  events?: Record<string, PlanRef | undefined>
}

/** By status, and then by media type. */
type Answers = Record<string, Record<string, MediaPlans>>

export interface RoutePlans {
  /** For the preferred media type of the request. */
  body?: PlanRef
  successes: Answers
  failures: Answers
}

/** The plan for what came with an answer. `event` is given for an item of a stream, and is `''` for a line. */
export function answerPlan(
  { successes, failures }: RoutePlans,
  status: number,
  type: string,
  event?: string,
): PlanRef | undefined {
  const ok = status < 300
  const declared = ok ? successes : failures
  // The types give an undeclared success the data of a declared one.
  const rest = ok ? Object.values(successes).find((content) => Object.keys(content).length > 0) : failures.default
  const content = declared[status] ?? declared[`${Math.floor(status / 100)}XX`] ?? rest ?? {}
  const types = Object.keys(content).filter((each) => (content[each]?.kind === 'stream') === (event !== undefined))
  const media = content[matchType(types, type) ?? types.find((each) => content[each]?.kind !== 'other') ?? '']
  return media?.events ? own(media.events, event ?? '') : media?.plan
}

export function converter(plans: RoutePlans): Converter {
  return {
    received(value, text, { ok, status, headers }, malformed, event) {
      const plan = answerPlan(plans, status, headers.get('content-type') ?? '', event)
      try {
        return plan ? toApp(value, plan, text, (reason) => malformed(text, `. Its ${reason}`)) : value
      } catch (error) {
        // A failure stays a failure, and has no body, as where that does not parse.
        if (ok) throw error
        return undefined
      }
    },
    appPath: (path, body) => (plans.body ? appPath(path, plans.body, body) : path),
    writeInstant,
  }
}

/** Has `encode` send a body that is in the app's shape. */
export function converting(plan: PlanRef, encode: MediaEncoder): MediaEncoder {
  const reshape = (body: unknown): unknown => toWire(body, plan)
  const send: MediaEncoder = (body, type, json) => encode(reshape(body), type, json === JSON ? exactJson : json)
  return Object.assign(send, { reshape })
}

/** Parses a webhook's payload into the app's shape. */
export function payload(plan: PlanRef): (text: string) => unknown {
  return (text) => toApp(JSON.parse(text), plan, text, (reason) => new TypeError(reason))
}
