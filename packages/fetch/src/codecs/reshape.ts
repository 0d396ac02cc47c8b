import { type Field, jsonTypeOf, nameOf, type Plan, type PlanRef, plansFor, type Side } from './plan.ts'
import { tagOf } from './values.ts'

export type Path = (string | number)[]

/** One pass over a value. */
export interface Walk {
  from: Side
  /** Where the walk is. It stays there when `convert` throws. */
  path: Path
  /** Converts a value whose plan has `as`. */
  convert(value: unknown, plan: Plan): unknown
}

/** A property's name on the other side, and the plans for its value. */
interface Member {
  name: string
  refs: (PlanRef | undefined)[]
}

const opposite = { wire: 'app', app: 'wire' } as const
const indexes = { wire: new WeakMap<Plan, Map<string, Member>>(), app: new WeakMap<Plan, Map<string, Member>>() }

function declaredIn(plan: Plan, from: Side): Map<string, Member> {
  const entryOf = (field: Field): [string, Member] => [
    nameOf(field, from),
    { name: nameOf(field, opposite[from]), refs: [field.plan] },
  ]
  let index = indexes[from].get(plan)
  if (!index) {
    index = new Map(plan.fields?.map(entryOf))
    indexes[from].set(plan, index)
  }
  return index
}

function forOtherKey({ patterns = [], others }: Plan, key: string): PlanRef[] {
  const matching = patterns.flatMap(([source, plan]) => (new RegExp(source, 'u').test(key) ? plan : []))
  return matching.length === 0 && others ? [others] : matching
}

export function memberOf(plans: Plan[], key: string, from: Side): Member {
  const declared = plans.flatMap((plan) => declaredIn(plan, from).get(key) ?? [])
  if (declared[0]) return { name: declared[0].name, refs: declared.flatMap(({ refs }) => refs) }
  // An undeclared `userId` would take the place of a declared `user_id`. The two trade names, so nothing is lost.
  const displacing = plans.map((plan) => declaredIn(plan, opposite[from]).get(key)).find(Boolean)
  return { name: displacing?.name ?? key, refs: plans.flatMap((plan) => forOtherKey(plan, key)) }
}

export const itemOf = (plans: Plan[], index: number): Member['refs'] =>
  plans.map(({ first, items }) => (first && index < first.length ? first[index] : items))

function reshapeMember(value: unknown, step: string | number, refs: Member['refs'], walk: Walk): unknown {
  if (value == null || (refs.length === 1 && !refs[0])) return value
  walk.path.push(step)
  const reshaped = reshape(value, refs, walk)
  walk.path.pop()
  return reshaped
}

const isListed = (value: unknown, plans: Plan[]): boolean => plans.some(({ values }) => values?.includes(value))

function reshapeArray(items: unknown[], plans: Plan[], walk: Walk): unknown[] {
  const usual = plans.some(({ first }) => first) ? undefined : itemOf(plans, 0)
  return items.map((item, index) => reshapeMember(item, index, usual ?? itemOf(plans, index), walk))
}

function reshapeObject(value: Record<string, unknown>, plans: Plan[], walk: Walk): object {
  const usual = plans.length === 1 ? declaredIn(plans[0] as Plan, walk.from) : undefined
  const copy: Record<string, unknown> = {}
  for (const key in value) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: engines make this very loop faster than one over Object.keys
    if (!Object.prototype.hasOwnProperty.call(value, key)) continue
    const { name, refs } = usual?.get(key) ?? memberOf(plans, key, walk.from)
    const member = reshapeMember(value[key], key, refs, walk)
    if (name !== '__proto__') copy[name] = member
    else Object.defineProperty(copy, name, { value: member, enumerable: true, writable: true, configurable: true })
  }
  return copy
}

/** The value as the other side has it. What changes is copied. */
export function reshape(given: unknown, refs: Member['refs'], walk: Walk): unknown {
  const mayHaveJson = walk.from === 'app' && jsonTypeOf(given) === 'object'
  const value = mayHaveJson && typeof Object(given).toJSON === 'function' ? Object(given).toJSON() : given
  const plans = value == null ? [] : plansFor(refs, value, walk.from)
  if (plans.length === 0) return value
  for (const plan of plans) if (plan.as) return isListed(value, plans) ? value : walk.convert(value, plan)
  if (Array.isArray(value)) return reshapeArray(value, plans, walk)
  const isPlain = value.constructor === Object || tagOf(value) === 'Object'
  return isPlain ? reshapeObject(value, plans, walk) : value
}
