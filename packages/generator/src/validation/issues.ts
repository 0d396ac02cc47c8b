// Turns flaws into words. The text of each function here is copied into `tempDir`, so a function may use only the
// others of this file.
import type { Compiled, Flaw } from './checks.ts'

/** One way in which a value breaks its schema. */
export interface Issue {
  path: (string | number)[]
  /** Such as `'a string'` or `'at most 3 items'`. */
  expected: string
  /** Such as `'42'`, `'an array'` or `'nothing'`. Long text is cut, and what may be a secret is only described. */
  received: string
  message: string
}

export function describeValue(value: unknown, secret?: boolean): string {
  if (value === undefined) return 'nothing'
  if (Array.isArray(value)) return `an array of ${value.length}`
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid Date' : 'a Date'
  if (typeof value === 'object') return value ? 'an object' : 'null'
  if (typeof value !== 'string') return secret ? `a ${typeof value}` : String(value)
  if (secret || value.length > 60) return `a string of length ${[...value].length}`
  return JSON.stringify(value).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, '\ufffd')
}

export function describeRule({ keyword, params }: Flaw): string {
  const { limit } = params
  const [, end, unit] = /^(min|max)(Length|Items|Contains|Properties)$/.exec(keyword) ?? []
  if (unit) {
    const nouns = { Length: 'characters', Contains: 'matching items' }[unit] ?? unit.toLowerCase()
    const noun = limit === 1 ? nouns.replace(/ies$/, 'y').replace(/s$/, '') : nouns
    return `at ${end === 'min' ? 'least' : 'most'} ${limit} ${noun}`
  }
  if (params.comparison) return `a number ${params.comparison} ${limit}`
  if (keyword === 'type' || keyword === 'enum') {
    const types = [params.type ?? []]
      .flat()
      .map((type) => (type === 'null' ? type : `${/^[aio]/.test(`${type}`) ? 'an' : 'a'} ${type}`))
    const values = [params.allowedValues ?? []].flat().map((value) => JSON.stringify(value))
    const all = [...new Set([...values, ...types])]
    return all.length > 12 ? `${all.slice(0, 12).join(', ')} or ${all.length - 12} others` : all.join(' or ')
  }
  const sentences: Record<string, string> = {
    required: 'a value',
    dependencies: `a value beside ${params.property}`,
    additionalProperties: 'no such property',
    unevaluatedItems: 'no such item',
    additionalItems: `at most ${limit} items`,
    propertyNames: 'a property with another name',
    pattern: `a match for /${params.pattern}/`,
    hasFormat: `the format ${params.format}`,
    multipleOf: `a multiple of ${params.multipleOf}`,
    uniqueItems: 'no repeated items',
    contains: 'at least one matching item',
    justOneOf: 'a match for only one of the alternatives',
  }
  return sentences[keyword] ?? 'something else'
}

/** Runs a validator, and words its flaws. With `secret`, no value is quoted. */
export function issuesOf(validate: Compiled, value: unknown, secret?: boolean): Issue[] {
  if (validate(value)) return []
  const issues = new Map<string, Issue>()
  for (const flaw of validate.errors ?? []) {
    const { missingProperty, additionalProperty, propertyName } = flaw.params
    const steps = flaw.instancePath.split('/').slice(1)
    const keys = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
    const named = missingProperty ?? additionalProperty ?? propertyName
    let found = value
    const path = (named === undefined ? keys : [...keys, String(named)]).map((key) => {
      const step = Array.isArray(found) ? Number(key) : key
      found = Object.hasOwn(Object(found), key) ? Reflect.get(Object(found), key) : undefined
      return step
    })
    const expected = describeRule(flaw)
    const hidden = secret || /pass|secret|token|key|auth|credential|cookie|session|card|cvv|pin$/i.test(path.join())
    const received = describeValue(found, hidden)
    const message = `Expected ${expected}, got ${received}`
    issues.set(JSON.stringify([path, expected]), { path, expected, received, message })
  }
  validate.errors = null
  return [...issues.values()]
}

export function checker(validate: Compiled): (value: unknown, secret?: boolean) => Issue[] {
  return (value, secret) => issuesOf(validate, value, secret)
}

/** See https://standardschema.dev. */
export function standardSchema(validate: Compiled): object {
  return {
    '~standard': {
      version: 1,
      vendor: 'specwire',
      validate(value: unknown) {
        const issues = issuesOf(validate, value)
        return issues.length > 0 ? { issues } : { value }
      },
    },
  }
}
