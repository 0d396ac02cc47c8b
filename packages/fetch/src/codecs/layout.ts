// What a value's plans, taken together, say of it and of its members. That is worked out once, for all such values.
import { type Field, nameOf, type Plan, type PlanRef, plansFor, type Side } from './plan.ts'

/** Where a value stands: a body, a property, or the items of a list. */
export interface Place {
  /** A property's name here, and on the other side. */
  key: string
  name: string
  /** The plans that the value may have. There are none where nothing in it is converted. */
  refs: (PlanRef | undefined)[]
  /** Kept where it does not depend on the value. */
  layout: Layout | undefined
  /** The declared property that last came after this one. */
  next: Place | undefined
}

export interface Layout {
  plans: Plan[]
  from: Side
  /** The plan that has `as`. */
  converted: Plan | undefined
  /** Values that stay as they are, in spite of that. */
  listed: unknown[]
  properties: Map<string, Place>
  /** Stands before an object's first property. */
  start: Place
  /** The items of a tuple, and then one for all others. */
  items: Place[]
  /** The layouts of these plans and one more. */
  wider: WeakMap<Plan, Layout>
}

const opposite = { wire: 'app', app: 'wire' } as const

export function placeOf(refs: Place['refs'], key: string = '', name: string = key): Place {
  return { key, name, refs: refs.some(Boolean) ? refs : [], layout: undefined, next: undefined }
}

function propertiesOf(plans: Plan[], from: Side): Map<string, Place> {
  const declared = new Map<string, Field[]>()
  for (const field of plans.flatMap(({ fields = [] }) => fields)) {
    const key = nameOf(field, from)
    declared.set(key, [...(declared.get(key) ?? []), field])
  }
  const properties = new Map<string, Place>()
  for (const [key, fields] of declared) {
    const refs = fields.map(({ plan }) => plan)
    properties.set(key, placeOf(refs, key, nameOf(fields[0] as Field, opposite[from])))
  }
  return properties
}

function createLayout(plans: Plan[], from: Side): Layout {
  const tupleLength = Math.max(0, ...plans.map(({ first = [] }) => first.length))
  return {
    plans,
    from,
    converted: plans.find(({ as }) => as),
    listed: plans.flatMap(({ values = [] }) => values),
    properties: propertiesOf(plans, from),
    start: placeOf([]),
    items: Array.from({ length: tupleLength + 1 }, (_, index) =>
      placeOf(plans.map(({ first = [], items }) => (index < first.length ? first[index] : items))),
    ),
    wider: new WeakMap(),
  }
}

const empty: Record<Side, Layout> = { wire: createLayout([], 'wire'), app: createLayout([], 'app') }

/** The same plans give the same layout, so a recursive schema has an end. */
export function layoutOf(plans: Plan[], from: Side): Layout {
  return plans.reduce((layout, plan) => {
    if (!layout.wider.has(plan)) layout.wider.set(plan, createLayout([...layout.plans, plan], from))
    return layout.wider.get(plan) as Layout
  }, empty[from])
}

export function layoutAt(place: Place, value: unknown, from: Side): Layout {
  const layout = layoutOf(plansFor(place.refs, value, from), from)
  if (place.refs.length === 1 && !layout.plans.some(({ unions }) => unions)) place.layout = layout
  return layout
}

function forOtherKey({ patterns = [], others }: Plan, key: string): PlanRef[] {
  const matching = patterns.flatMap(([source, plan]) => (new RegExp(source, 'u').test(key) ? plan : []))
  return matching.length === 0 && others ? [others] : matching
}

function undeclared({ plans, from }: Layout, key: string): Place {
  // An undeclared `userId` would take the place of a declared `user_id`. The two trade names, so nothing is lost.
  const displacing = layoutOf(plans, opposite[from]).properties.get(key)
  const refs = plans.flatMap((plan) => forOtherKey(plan, key))
  return placeOf(refs, key, displacing?.name)
}

/** Objects of one kind mostly have their keys in one order, so what followed `previous` last time is tried first. */
export function propertyOf(layout: Layout, key: string, previous: Place = layout.start): Place {
  if (previous.next?.key !== key) previous.next = layout.properties.get(key)
  return previous.next ?? undeclared(layout, key)
}

export const itemOf = ({ items }: Layout, index: number): Place => items[Math.min(index, items.length - 1)] as Place
