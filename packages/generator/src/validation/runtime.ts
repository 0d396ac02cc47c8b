// What compiled validators need at run time. The text of each function here is copied into `tempDir`,
// so a function may use only the others, and the globals of the language.

/** One way in which a value breaks its schema. */
export interface Issue {
  path: (string | number)[]
  /** Such as `'a string'` or `'at most 3 items'`. */
  expected: string
  /** Such as `'42'`, `'an array'` or `'nothing'`. Long text is cut, and what may be a secret is only described. */
  received: string
  message: string
}

/** One of Ajv's errors. Inside `not` and `if` it is empty. */
export interface Flaw {
  instancePath: string
  keyword: string
  params: Record<string, unknown>
  propertyName?: string
}

export type Compiled = ((value: unknown) => boolean) & { errors?: Flaw[] | null }

export function equal(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b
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

export function describeValue(value: unknown, secret?: boolean): string {
  if (value === undefined) return 'nothing'
  if (Array.isArray(value)) return `an array of ${value.length}`
  if (typeof value === 'object') return value ? 'an object' : 'null'
  if (typeof value !== 'string') return secret ? `a ${typeof value}` : String(value)
  if (secret || value.length > 60) return `a string of length ${codePoints(value)}`
  return JSON.stringify(value).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, '\ufffd')
}

export function describeRule({ keyword, params }: Flaw): string {
  const { limit } = params
  const [, end, unit] = /^(min|max)(Length|Items|Properties)$/.exec(keyword) ?? []
  if (unit) {
    const nouns = unit === 'Length' ? 'characters' : unit.toLowerCase()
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

/** Runs a compiled validator, and words its flaws. With `secret`, no value is quoted. */
export function issuesOf(validate: Compiled, value: unknown, secret?: boolean): Issue[] {
  if (validate(value)) return []
  const issues = new Map<string, Issue>()
  for (const flaw of validate.errors ?? []) {
    // Each of these comes with another flaw that says more.
    if (flaw.keyword === 'if' || flaw.propertyName !== undefined) continue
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

export function isDate(text: string): boolean {
  const [, year = 0, month = 0, day = 0] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? []
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  return day >= 1 && day <= ([31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0)
}

export function isTime(text: string): boolean {
  return /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(z|[+-]([01]\d|2[0-3]):[0-5]\d)$/i.test(text)
}

export function isDateTime(text: string): boolean {
  return isDate(text.slice(0, 10)) && /^[t ]/i.test(text.slice(10)) && isTime(text.slice(11))
}

export function isUriReference(text: string): boolean {
  return !/[^\w\-.~:/?#[\]@!$&'()*+,;=%]|%(?![\da-f]{2})/i.test(text)
}

export function isUri(text: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(text) && isUriReference(text)
}

export function isBase64(text: string): boolean {
  const joined = text.replace(/\r?\n/g, '')
  return joined.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(joined)
}

/** Spelt out, since importing the namespace would bring a helper for Node into the build that browsers load. */
export const runtimeFunctions: { name: string }[] = [
  checker,
  closest,
  codePoints,
  describeRule,
  describeValue,
  equal,
  isBase64,
  isDate,
  isDateTime,
  isTime,
  isUri,
  isUriReference,
  issuesOf,
  regExp,
  standardSchema,
]
