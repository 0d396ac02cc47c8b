import { isHidden, type Schema } from '@specwire/generator/model'
import { canonical, conjuncts, javaScriptPattern, regExp, type Shape } from '@specwire/generator/validation'
import { between, pick } from '../random.ts'
import type { Draft, Spot } from './draft.ts'

/** No array or object is made larger, whatever its minimum. */
const mostMembers = 10_000
/** Each try for one more distinct item or key may fail. */
const spareTries = 30

export function fakeArray(shape: Shape, parts: Schema[], spot: Spot, draft: Draft): unknown[] {
  const { random } = draft
  const usual = spot.fullness === 0 ? 0 : spot.depth <= 1 ? between(random, 3, 5) : between(random, 1, 2)
  const contained = parts.flatMap(({ contains, minContains = 1 }) =>
    contains ? Array<Schema>(Math.min(minContains, mostMembers)).fill(contains) : [],
  )
  const least = Math.max(shape.size[0], shape.prefixItems.length + contained.length)
  const isExact = shape.prefixItems.length > 0 || parts.some((part) => part.unevaluatedItems === false && part.contains)
  const length = Math.min(isExact ? least : Math.max(least, usual), shape.size[1], mostMembers)
  const items: unknown[] = []
  const seen = new Set<string>()
  for (let tries = 0; items.length < length && tries < length * 3 + spareTries; tries++) {
    const own =
      contained[items.length - shape.prefixItems.length] ?? parts.flatMap((part) => part.unevaluatedItems || [])
    const schemas = shape.prefixItems[items.length] ?? shape.items.concat(own)
    const isSpare = items.length >= least
    const fresh = spot.fresh || tries > 0
    const item = draft.make(schemas, { ...spot, depth: spot.depth + 1, fresh, optional: isSpare })
    const isRepeat = (shape.uniqueItems || (isSpare && typeof item !== 'object')) && seen.has(canonical(item))
    if (item === undefined || (isRepeat && !shape.uniqueItems)) break
    if (isRepeat) continue
    if (shape.uniqueItems || typeof item !== 'object') seen.add(canonical(item))
    items.push(item)
  }
  return items
}

export function fakeObject(shape: Shape, parts: Schema[], spot: Spot, draft: Draft): Record<string, unknown> {
  const { random, schemas } = draft
  const patterned = parts.flatMap((part) => Object.entries(part.patternProperties ?? {}))
  const members = new Map<string, unknown>()
  const isHiddenName = (name: string): boolean =>
    shape.properties.get(name)?.some((property) => isHidden(property, draft.direction, schemas)) ?? false

  /** Each part has its own say on a name that it does not declare. Undefined where one of them refuses it. */
  function schemasOf(name: string): Schema[] | undefined {
    const list: Schema[] = []
    for (const { properties = {}, patternProperties = {}, additionalProperties } of parts) {
      const own = Object.entries(patternProperties)
        .filter(([source]) => regExp(javaScriptPattern(source) ?? '[]').test(name))
        .map(([, schema]) => schema)
      if (Object.hasOwn(properties, name)) own.push(properties[name] ?? {})
      if (own.length === 0 && additionalProperties === false) return undefined
      list.push(...(own.length > 0 ? own : additionalProperties ? [additionalProperties] : []))
    }
    return list
  }

  function add(name: string, needed: boolean): void {
    const list = schemasOf(name)
    if (!list || members.has(name) || isHiddenName(name)) return
    if (!needed && (members.size >= shape.propertyCount[1] || list.some((one) => draft.depthOf(one) === Infinity)))
      return
    const owner = spot.above.at(-1) ?? spot.name
    const value = draft.make(list, { ...spot, name, owner, depth: spot.depth + 1, optional: !needed })
    if (value === undefined) return
    members.set(name, value)
    for (const { dependentRequired = {} } of parts) {
      if (Object.hasOwn(dependentRequired, name)) for (const other of dependentRequired[name] ?? []) add(other, true)
    }
  }

  for (const name of shape.required) add(name, true)
  for (const [name, list] of shape.properties) {
    // The types say that a property with a default is always there.
    const hasDefault = list.some((one) => conjuncts(one, schemas).some((part) => part.default !== undefined))
    if ((hasDefault && spot.depth < 12) || random() < spot.fullness) add(name, false)
  }
  for (const name of shape.properties.keys()) if (members.size < shape.propertyCount[0]) add(name, false)

  const isMap = shape.properties.size === 0 && shape.additional.length + patterned.length > 0
  const wanted = Math.min(Math.max(shape.propertyCount[0], isMap && spot.fullness > 0 ? 2 : 0), mostMembers)
  const nameRules = parts.flatMap((part) => part.propertyNames ?? [])
  for (let tries = 0; members.size < wanted && tries < wanted + spareTries; tries++) {
    const rules: Schema[] = [{ type: ['string'] }, ...nameRules]
    if (patterned.length > 0) rules.push({ pattern: pick(random, patterned)[0] })
    const name = draft.make(rules, { ...spot, name: 'key', fresh: true, optional: true })
    if (typeof name === 'string') add(name, false)
  }
  const order = new Set([...shape.properties.keys(), ...members.keys()])
  return Object.fromEntries([...order].filter((name) => members.has(name)).map((name) => [name, members.get(name)]))
}
