// The parts that a validator is put together from. The text of each function here is copied into `tempDir`, so a
// function may use only the others of this file, and the globals of the language.

/** One way in which a value breaks a rule, in the form of Ajv's errors. */
export interface Flaw {
  instancePath: string
  keyword: string
  params: Record<string, unknown>
  propertyName?: string
}

/** The keys of a value that some keyword has spoken for. It is kept only below an `unevaluated` keyword. */
type Evaluated = Set<string | number>

/** Adds the value's flaws to the list. Their paths start at the value. */
export type Check = (value: unknown, flaws: Flaw[], evaluated?: Evaluated) => void

export type Compiled = ((value: unknown) => boolean) & { errors?: Flaw[] | null }

export type Validator = Compiled & { check: Check }

type Members = Record<string, unknown>

/** `build` runs at the first use. By then each module that it refers to has loaded, also in a circle of imports. */
export function validator(build: () => Check): Validator {
  let built: Check | undefined
  const validate: Validator = (value) => {
    const flaws = flawsOf(validate.check, value)
    validate.errors = flaws.length > 0 ? flaws : null
    return !validate.errors
  }
  validate.check = (value, flaws, evaluated) => {
    built ??= build()
    built(value, flaws, evaluated)
  }
  return validate
}

/** Tries a check. What it evaluates counts only if it passes. */
export function flawsOf(check: Check, value: unknown, evaluated?: Evaluated): Flaw[] {
  const flaws: Flaw[] = []
  const own: Evaluated | undefined = evaluated && new Set()
  check(value, flaws, own)
  if (own && flaws.length === 0) for (const key of own) evaluated?.add(key)
  return flaws
}

export function addFlaw(flaws: Flaw[], keyword: string, params: Flaw['params'] = {}): void {
  flaws.push({ instancePath: '', keyword, params })
}

/** Paths are written on the way out, so a valid value costs none. */
export function checkMember(
  check: Check,
  key: string | number,
  member: unknown,
  flaws: Flaw[],
  evaluated?: Evaluated,
): void {
  evaluated?.add(key)
  let index = flaws.length
  check(member, flaws)
  for (; index < flaws.length; index++) {
    const flaw = flaws[index] as Flaw
    flaw.instancePath = `/${`${key}`.replaceAll('~', '~0').replaceAll('/', '~1')}${flaw.instancePath}`
  }
}

export function isRecord(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Every object seems to have a `constructor`, a `toString` and so on. */
export function memberOf(object: Members, name: string): unknown {
  const member = object[name]
  const mayBeInherited = typeof member === 'function' || name === '__proto__'
  return mayBeInherited && !Object.hasOwn(object, name) ? undefined : member
}

export function equal(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b
  if (a instanceof Date || b instanceof Date) return Number(a) === Number(b)
  const keys = Object.keys(a)
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && equal(Reflect.get(a, key), Reflect.get(b, key)))
  )
}

export function codePoints(text: string): number {
  return text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, ' ').length
}

/** Unicode mode where the pattern allows it. A leading `(?i)` and the like become flags. */
export function regExp(pattern: string): RegExp {
  const [prefix = '', flags = ''] = /^\(\?([ims]+)\)/.exec(pattern) ?? []
  try {
    return new RegExp(pattern.slice(prefix.length), `${flags}u`)
  } catch {
    return new RegExp(pattern.slice(prefix.length), flags)
  }
}

// Any value

export function hasType(value: unknown, type: string): boolean {
  if (type === 'integer') return Number.isInteger(value)
  if (type === 'number') return Number.isFinite(value)
  if (value instanceof Date) return type === 'Date' && !Number.isNaN(value.getTime())
  return type === (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value)
}

export function ofType(...types: string[]): Check {
  return (value, flaws) => {
    for (const type of types) if (hasType(value, type)) return
    addFlaw(flaws, 'type', { type: types })
  }
}

export function listed(allowedValues: unknown[]): Check {
  return (value, flaws) => {
    if (!allowedValues.some((allowed) => equal(allowed, value))) addFlaw(flaws, 'enum', { allowedValues })
  }
}

export function allOf(...checks: Check[]): Check {
  return (value, flaws, evaluated) => {
    for (const check of checks) check(value, flaws, evaluated)
  }
}

export function not(check: Check): Check {
  return (value, flaws) => {
    if (flawsOf(check, value).length === 0) addFlaw(flaws, 'not')
  }
}

export function conditional(condition: Check, met: Check, unmet: Check): Check {
  return (value, flaws, evaluated) =>
    (flawsOf(condition, value, evaluated).length === 0 ? met : unmet)(value, flaws, evaluated)
}

/**
 * Keeps only the flaws of the member of a union that came closest. `ends` holds the count of flaws before the first
 * member, and after each. A wrong type or a wrong tag counts for more than a flaw further in.
 */
export function closest(flaws: Flaw[], ends: number[], path: string): Flaw[] {
  const members = ends.slice(1).map((end, index) => flaws.slice(ends[index], end))
  const isAlien = (flaw: Flaw): boolean => flaw.instancePath === path && /^(type|enum)$/.test(flaw.keyword)
  const weigh = (flaw: Flaw): number => {
    const isTag = flaw.keyword === 'enum' && flaw.instancePath.lastIndexOf('/') === path.length
    return isAlien(flaw) ? (flaw.keyword === 'type' ? 1e6 : 1e5) : isTag ? 1e3 : flaw.instancePath === path ? 2 : 1
  }
  const weights = members.map((member) => member.reduce((sum, flaw) => sum + weigh(flaw), 0))
  const aliens = members.flatMap((member) => member.find(isAlien) ?? [])
  const offered = aliens.flatMap(({ params }) => params.type ?? [])
  const allowedValues = aliens.flatMap(({ params }) => params.allowedValues ?? [])
  const kept =
    aliens.length === members.length
      ? [{ instancePath: path, keyword: 'type', params: { type: offered, allowedValues } }]
      : members[weights.indexOf(Math.min(...weights))]
  return flaws.slice(0, ends[0]).concat(kept ?? [])
}

/** `anyOf`, or with `justOne` a `oneOf`. */
export function union(members: Check[], justOne?: boolean): Check {
  return (value, flaws, evaluated) => {
    const found: Flaw[] = []
    const ends = [0]
    let passed = 0
    for (const member of members) {
      const own = flawsOf(member, value, evaluated)
      for (const flaw of own) found.push(flaw)
      if (own.length > 0) ends.push(found.length)
      else if (++passed > 1 && justOne) return addFlaw(flaws, 'justOneOf')
      else if (!justOne && !evaluated) return
    }
    if (passed === 0) for (const flaw of closest(found, ends, '')) flaws.push(flaw)
  }
}

/** Runs the one member whose values hold that of the tag. */
export function byTag(tag: string, values: unknown[][], members: Check[]): Check {
  return (value, flaws, evaluated) => {
    if (isRecord(value)) members[values.findIndex((own) => own.includes(value[tag]))]?.(value, flaws, evaluated)
  }
}

/** Runs `check`, and then `rest` on each member of an array or an object that it has not evaluated. `false` allows none. */
export function unevaluated(type: 'array' | 'object', rest: Check | false, check: Check): Check {
  return (value, flaws, evaluated) => {
    if (!hasType(value, type)) return check(value, flaws, evaluated)
    const [own, before]: [Evaluated, number] = [new Set(), flaws.length]
    check(value, flaws, own)
    // After a flaw, it is unknown which members the alternatives would have spoken for.
    if (flaws.length > before) return
    for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value as Members)) {
      evaluated?.add(key)
      if (own.has(key)) continue
      if (rest) checkMember(rest, key, member, flaws)
      else addFlaw(flaws, type === 'array' ? 'unevaluatedItems' : 'additionalProperties', { additionalProperty: key })
    }
  }
}

// Numbers, and sizes

export function bound(keyword: string, comparison: '<' | '<=' | '>' | '>=', limit: number): Check {
  return (given, flaws) => {
    const value = typeof given === 'bigint' ? Number(given) : given
    if (typeof value !== 'number' || !Number.isFinite(value)) return
    const holds = value === limit ? comparison.endsWith('=') : value < limit === comparison.startsWith('<')
    if (!holds) addFlaw(flaws, keyword, { comparison, limit })
  }
}

export function multipleOf(step: number): Check {
  return (given, flaws) => {
    const value = typeof given === 'bigint' && Number.isInteger(step) ? Number(given % BigInt(step)) : given
    if (typeof value !== 'number' || !Number.isFinite(value)) return
    const steps = value / step
    // Neither 0.01 nor 150000000.07 is exact in binary, and the error of their quotient grows with it.
    const slack = Math.max(1e-6, Math.abs(steps) * 2 * Number.EPSILON)
    if (!(Math.abs(Math.round(steps) - steps) <= slack)) addFlaw(flaws, 'multipleOf', { multipleOf: step })
  }
}

export function sizeOf(value: unknown, unit: string): number | undefined {
  if (unit === 'Length') return typeof value === 'string' ? codePoints(value) : undefined
  if (unit === 'Items') return Array.isArray(value) ? value.length : undefined
  return isRecord(value) ? Object.keys(value).length : undefined
}

/** `keyword` is `minLength`, `maxItems`, `minProperties` or the like. */
export function sized(keyword: string, limit: number): Check {
  const [isLeast, unit] = [keyword.startsWith('min'), keyword.slice('min'.length)]
  return (value, flaws) => {
    const size = sizeOf(value, unit) ?? limit
    if (isLeast ? size < limit : size > limit) addFlaw(flaws, keyword, { limit })
  }
}

// Strings

export function matching(pattern: string): Check {
  const expression = regExp(pattern)
  return (value, flaws) => {
    if (typeof value === 'string' && !expression.test(value)) addFlaw(flaws, 'pattern', { pattern })
  }
}

export function inFormat(format: string, test: RegExp | ((text: string) => boolean)): Check {
  return (value, flaws) => {
    if (typeof value !== 'string') return
    if (!(typeof test === 'function' ? test(value) : test.test(value))) addFlaw(flaws, 'hasFormat', { format })
  }
}

// Arrays

/** `rest` is for the items after `first`, where `false` allows none and null says nothing. */
export function withItems(rest: Check | false | null, first: Check[] = []): Check {
  return (value, flaws, evaluated) => {
    if (!Array.isArray(value)) return
    if (rest === false && value.length > first.length) addFlaw(flaws, 'additionalItems', { limit: first.length })
    for (let index = 0; index < value.length; index++) {
      const check = first[index] ?? rest
      if (check) checkMember(check, index, value[index], flaws, evaluated)
    }
  }
}

export function containing(check: Check, least: number, most?: number): Check {
  return (value, flaws, evaluated) => {
    if (!Array.isArray(value)) return
    const matches = [...value.keys()].filter((index) => flawsOf(check, value[index]).length === 0)
    for (const index of matches) evaluated?.add(index)
    if (matches.length < least) addFlaw(flaws, 'minContains', { limit: least })
    if (most !== undefined && matches.length > most) addFlaw(flaws, 'maxContains', { limit: most })
  }
}

/** The same text for equal values, and for no others. */
export function fingerprint(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value !== 'object' || !value) return `${value}`
  if (value instanceof Date) return `@${Number(value)}`
  if (Array.isArray(value)) return `[${value.map(fingerprint)}]`
  const keys = Object.keys(value).sort()
  return `{${keys.map((key) => JSON.stringify(key) + fingerprint(Reflect.get(value, key)))}}`
}

export function uniqueItems(): Check {
  return (value, flaws) => {
    if (Array.isArray(value) && new Set(value.map(fingerprint)).size < value.length) addFlaw(flaws, 'uniqueItems')
  }
}

// Objects

/** With `beside`, they are required only where that property is present. */
export function required(names: string[], beside?: string): Check {
  return (value, flaws) => {
    if (!isRecord(value) || (beside !== undefined && memberOf(value, beside) === undefined)) return
    for (const missingProperty of names) {
      if (memberOf(value, missingProperty) !== undefined) continue
      addFlaw(flaws, beside === undefined ? 'required' : 'dependencies', { missingProperty, property: beside })
    }
  }
}

export function withProperties(declared: Record<string, Check>): Check {
  const entries = Object.entries(declared)
  return (value, flaws, evaluated) => {
    if (!isRecord(value)) return
    for (const [name, check] of entries) {
      const member = memberOf(value, name)
      if (member !== undefined) checkMember(check, name, member, flaws, evaluated)
    }
  }
}

export function propertyNames(check: Check): Check {
  return (value, flaws) => {
    for (const propertyName of isRecord(value) ? Object.keys(value) : []) {
      if (flawsOf(check, propertyName).length > 0) addFlaw(flaws, 'propertyNames', { propertyName })
    }
  }
}

export function patternProperties(pattern: string, check: Check): Check {
  const expression = regExp(pattern)
  return (value, flaws, evaluated) => {
    for (const [name, member] of isRecord(value) ? Object.entries(value) : []) {
      if (expression.test(name)) checkMember(check, name, member, flaws, evaluated)
    }
  }
}

/** For the properties that neither `names` nor `patterns` take in. `false` allows none. */
export function otherProperties(check: Check | false, names: string[], patterns: string[]): Check {
  const [declared, expressions] = [new Set(names), patterns.map(regExp)]
  return (value, flaws, evaluated) => {
    for (const [name, member] of isRecord(value) ? Object.entries(value) : []) {
      if (declared.has(name) || expressions.some((expression) => expression.test(name))) continue
      if (check) checkMember(check, name, member, flaws, evaluated)
      else addFlaw(flaws, 'additionalProperties', { additionalProperty: name })
    }
  }
}

/** `additionalProperties` that allows anything, which matters only to `unevaluated`. */
export function anyProperties(): Check {
  return (value, _, evaluated) => {
    if (evaluated && isRecord(value)) for (const name of Object.keys(value)) evaluated.add(name)
  }
}
