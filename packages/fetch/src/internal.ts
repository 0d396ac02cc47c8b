// What only the sibling packages need. It is no part of the public interface.

export { toApp, toWire } from './codecs/convert.ts'
export { answerPlan, type MediaPlans, type RoutePlans } from './codecs/converter.ts'
export { exactJson, parseWithDigits } from './codecs/exact-json.ts'
export type { Field, Plan, PlanRef } from './codecs/plan.ts'
export type { DeclaredBody, ThrowsBody } from './compat/error-body.ts'
export type { ApiArgument } from './types/lookup.ts'
export type { Loose } from './types/loose.ts'
export type { MissingInit, WrongMethod } from './types/mistakes.ts'
export type { Operations } from './types/registry.ts'
