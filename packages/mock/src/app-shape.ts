import { answerPlan, type PlanRef, toApp, toWire } from '@specwire/fetch/internal'
import type { Api, BodiesOptions, Media, Operation } from '@specwire/generator/model'
import { createLivePlanner, inAppShape } from '@specwire/generator/validation'
import { isRecord } from './data/examples.ts'

/** The mock works on the wire's shape. Its handlers and its record of calls have the app's, as the types say. */
export interface AppShape {
  /** A valid request's body. `text` is its JSON, if it has any. */
  received(operation: Operation, media: Media, body: unknown, text: string): unknown
  /** The body that a handler gave, or a stream's items. */
  replied(operation: Operation, status: number, media: Media, body: unknown): unknown
}

const convertedBy = (plan: PlanRef | undefined, value: unknown): unknown => (plan ? toWire(value, plan) : value)

async function* mapItems(items: unknown, map: (item: unknown) => unknown): AsyncIterable<unknown> {
  const isList = Symbol.iterator in Object(items) || Symbol.asyncIterator in Object(items)
  for await (const item of isList ? (items as AsyncIterable<unknown>) : [items]) yield map(item)
}

export function createAppShape(api: Api, options: BodiesOptions | undefined): AppShape | undefined {
  const app = inAppShape(api, options)
  if (app === api) return undefined
  const planner = createLivePlanner(app.schemas)
  const inApp = (operation: Operation): Operation => app.operations[api.operations.indexOf(operation)] ?? operation

  return {
    received(operation, { type }, body, text) {
      const media = inApp(operation).body?.content.find((each) => each.type === type)
      const plan = media && planner.forRequest(media)
      return plan ? toApp(body, plan, text, (reason) => new TypeError(reason)) : body
    },
    replied(operation, status, { kind, type }, body) {
      const plans = planner.forRoute(inApp(operation))
      if (!plans || (kind !== 'json' && typeof body === 'string')) return body
      const planOf = (event?: string): PlanRef | undefined => answerPlan(plans, status, type, event)
      if (kind === 'lines') return mapItems(body, (item) => convertedBy(planOf(''), item))
      if (kind !== 'sse') return convertedBy(planOf(), body)
      return mapItems(body, (item) => {
        const fields = isRecord(item) && 'data' in item ? item : { data: item }
        return { ...fields, data: convertedBy(planOf(`${fields.event ?? 'message'}`), fields.data) }
      })
    },
  }
}
