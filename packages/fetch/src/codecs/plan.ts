// What the generator tells of a schema for the `bodies` option, and which of it applies to a value.
import { tagOf } from './values.ts'

/** A name as the document spells it, or as the app does. */
export type Side = 'wire' | 'app'

export interface Field {
  wire: string
  /** Default: the same. */
  app?: string
  /** Absent where nothing in the value is converted. */
  plan?: PlanRef
  required?: boolean
  /** The values that it may have, where they are listed. */
  values?: unknown[]
}

export interface Plan {
  /** JSON's types, with `integer` as `number`. Default: any. */
  types?: string[]
  values?: unknown[]
  /** What the app has in place of the text or the number. */
  as?: 'Date' | 'bigint'
  fields?: Field[]
  /** It has keys of its own choice, and this is for their values. */
  others?: PlanRef
  patterns?: [source: string, plan: PlanRef][]
  first?: (PlanRef | undefined)[]
  items?: PlanRef
  all?: PlanRef[]
  /** Each is a union, by its members. */
  unions?: PlanRef[][]
  /** The branches of a condition. They apply, and rule nothing out. */
  branches?: PlanRef[]
}

/** A named schema's plan is a function, so that plans can refer to each other, and unused ones are dropped. */
export type PlanRef = Plan | (() => Plan)

const made = new WeakMap<() => Plan, Plan>()

export function planOf(ref: PlanRef): Plan {
  if (typeof ref !== 'function') return ref
  const plan = made.get(ref) ?? ref()
  made.set(ref, plan)
  return plan
}

export const nameOf = (field: Field, side: Side): string => field[side] ?? field.wire

export function jsonTypeOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value
  return value === null ? 'null' : Array.isArray(value) ? 'array' : tagOf(value) === 'Date' ? 'string' : 'object'
}

const memberOf = (value: unknown, name: string): unknown =>
  Object.hasOwn(value as object, name) ? Reflect.get(value as object, name) : undefined

/** How closely a value is held against a plan. A server may leave out what it has to send, or have a new tag. */
const tiers = ['required', 'tags', 'type'] as const

type Tier = (typeof tiers)[number]

/** It looks at the value and at its own members, and no deeper. */
function fits(ref: PlanRef, value: unknown, side: Side, tier: Tier): boolean {
  const { types, values, as, fields = [], all = [], unions = [] } = planOf(ref)
  const type = jsonTypeOf(value)
  if (types && !types.includes(type) && as !== type) return false
  if (values && !values.includes(value)) return false
  const allows = (field: Field): boolean => {
    const member = memberOf(value, nameOf(field, side))
    return member === undefined ? !field.required || tier !== 'required' : (field.values?.includes(member) ?? true)
  }
  const holds = (part: PlanRef): boolean => fits(part, value, side, tier)
  return (
    (type !== 'object' || tier === 'type' || fields.every(allows)) &&
    all.every(holds) &&
    unions.every((members) => members.some(holds))
  )
}

/** Those that fit best, or all where none does. Undefined stands for a schema that converts nothing. */
function fitting<Ref extends PlanRef | undefined>(refs: Ref[], value: unknown, side: Side): Ref[] {
  for (const tier of refs.length > 1 ? tiers : []) {
    const found = refs.filter((ref) => !ref || fits(ref, value, side, tier))
    if (found.length > 0) return found
  }
  return refs
}

function declares(ref: PlanRef, name: string): boolean {
  const { fields = [], others, patterns, all = [], unions = [] } = planOf(ref)
  if (others || patterns || fields.some(({ wire }) => wire === name)) return true
  return [...all, ...unions.flat()].some((part) => declares(part, name))
}

/** Whether a member of a union requires a property that the other knows nothing of. */
function saysMore(ref: PlanRef, other: PlanRef): boolean {
  const { fields = [], all = [] } = planOf(ref)
  return (
    fields.some(({ wire, required }) => required && !declares(other, wire)) || all.some((part) => saysMore(part, other))
  )
}

function chosen(members: PlanRef[], value: unknown, side: Side): PlanRef[] {
  const found = fitting(members, value, side)
  const outdoes = (one: PlanRef, other: PlanRef): boolean => saysMore(one, other) && !saysMore(other, one)
  const best = found.filter((member) => !found.some((other) => other !== member && outdoes(other, member)))
  return best.length > 0 ? best : found
}

function withParts(ref: PlanRef, value: unknown, side: Side): Plan[] {
  const plan = planOf(ref)
  if (!plan.all && !plan.unions && !plan.branches) return [plan]
  const { all = [], unions = [], branches = [] } = plan
  const parts = [...all, ...unions.flatMap((members) => chosen(members, value, side)), ...branches]
  return [plan, ...parts.flatMap((part) => withParts(part, value, side))]
}

/** Every plan that describes the value, of those that its place may have. */
export function plansFor(refs: (PlanRef | undefined)[], value: unknown, side: Side): Plan[] {
  if (refs.length === 1) return refs[0] ? withParts(refs[0], value, side) : []
  return [
    ...new Set(fitting([...new Set(refs)], value, side).flatMap((ref) => (ref ? withParts(ref, value, side) : []))),
  ]
}
