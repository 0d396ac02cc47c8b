import { answerPlan, toApp, toWire } from '@specwire/fetch/internal'
import { createLivePlanner, inAppShape } from '@specwire/generator/internal/runtime'
import type { Api, BodiesOptions, Media, Operation } from '@specwire/generator/model'
import { Refusal } from './problem.ts'
import type { Prepare } from './response/encode.ts'

/** Requests are read and answers are written in the wire's shape. Handlers have the app's, as their types say. */
export interface AppShape {
  /** A valid request's body. `text` is its JSON, if it has any. It throws a `Refusal` for a value that has no such shape. */
  received(operation: Operation, media: Media, body: unknown, text: string): unknown
  /** A value of a named schema. */
  named(name: string, value: unknown): unknown
  /** For the body that a handler gave. */
  replied(operation: Operation, status: number, media: Media): Prepare
}

function remembered<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => {
    if (!known.has(key)) known.set(key, make(key))
    return known.get(key) as Value
  }
}

export function createAppShape(api: Api, options: BodiesOptions | undefined): AppShape | undefined {
  const app = inAppShape(api, options)
  if (app === api) return undefined
  const planner = createLivePlanner(app.schemas)
  const [onWire, inApp] = [api, app].map(({ operations, webhooks }) => [...operations, ...webhooks])
  const twinOf = remembered((operation: Operation) => inApp?.[onWire?.indexOf(operation) ?? -1] ?? operation)
  const requestPlan = remembered(planner.forRequest)
  const routePlans = remembered(planner.forRoute)

  return {
    received(operation, { type }, body, text) {
      const media = twinOf(operation).body?.content.find((each) => each.type === type)
      const plan = media && requestPlan(media)
      return plan ? toApp(body, plan, text, (reason) => new Refusal(400, `The ${reason}.`)) : body
    },
    named(name, value) {
      const plan = planner.forValue({ $ref: name })
      return plan ? toApp(value, plan, '', (reason) => new TypeError(reason)) : value
    },
    replied(operation, status, { type }) {
      const plans = routePlans(twinOf(operation))
      return (value, event) => {
        const plan = plans && answerPlan(plans, status, type, event)
        return plan ? toWire(value, plan) : value
      }
    },
  }
}
