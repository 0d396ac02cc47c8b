import * as parts from './checks.ts'
import type { Rule } from './rules.ts'

/** Makes checks, either as functions to run here or as the code of a generated file. */
export interface Maker<Made> {
  /** `part` is a function of checks.ts. */
  make(part: (...args: never) => parts.Check, ...args: unknown[]): Made
  /** The check of a named schema, by the value of a rule's `call`. */
  call(identifier: string): Made
  /** What tests a format. */
  format(name: string): unknown
}

/** What one keyword's builder has at hand. */
interface Scope<Made> extends Maker<Made> {
  rule: Rule
  of(rule: unknown): Made
  each(rules: unknown): Made[]
}

type Builder = <Made>(value: never, scope: Scope<Made>, keyword: string) => Made | Made[]

const boundBy =
  (comparison: string): Builder =>
  (limit, { make }, keyword) =>
    make(parts.bound, keyword, comparison, limit)

const sizeLimit: Builder = (limit, { make }, keyword) => make(parts.sized, keyword, limit)

const entries = (value: unknown): [string, unknown][] => Object.entries(value ?? {})
const keys = (value: unknown): string[] => Object.keys(value ?? {})

/** By keyword, in the order in which flaws are reported. */
const builders: Record<string, Builder> = {
  call: (identifier, { call }) => call(identifier),
  type: (types, { make }) => make(parts.ofType, ...[types].flat()),
  enum: (values, { make }) => make(parts.listed, values),
  not: (rule, { make, of }) => make(parts.not, of(rule)),
  allOf: (rules, { each }) => each(rules),
  if: (condition, { make, of, rule }) => make(parts.conditional, of(condition), of(rule.then), of(rule.else)),
  someOf: (rules, { make, each }) => make(parts.union, each(rules)),
  justOneOf: (rules, { make, each }) => make(parts.union, each(rules), true),

  maximum: boundBy('<='),
  minimum: boundBy('>='),
  exclusiveMaximum: boundBy('<'),
  exclusiveMinimum: boundBy('>'),
  multipleOf: (step, { make }) => make(parts.multipleOf, step),

  maxLength: sizeLimit,
  minLength: sizeLimit,
  pattern: (pattern, { make }) => make(parts.matching, pattern),
  hasFormat: (name, { make, format }) => make(parts.inFormat, name, format(name)),

  maxItems: sizeLimit,
  minItems: sizeLimit,
  items: (items: unknown, { make, of, each, rule: { additionalItems } }) =>
    Array.isArray(items)
      ? make(parts.withItems, additionalItems ? of(additionalItems) : (additionalItems ?? null), each(items))
      : make(parts.withItems, of(items)),
  contains: (match, { make, of, rule: { minContains = 1, maxContains } }) =>
    make(parts.containing, of(match), minContains, ...(maxContains === undefined ? [] : [maxContains])),
  uniqueItems: (isAsked, { make }) => (isAsked ? make(parts.uniqueItems) : []),

  maxProperties: sizeLimit,
  minProperties: sizeLimit,
  required: (names, { make }) => make(parts.required, names),
  propertyNames: (rule, { make, of }) => make(parts.propertyNames, of(rule)),
  additionalProperties: (others: unknown, { make, of, rule }) =>
    others !== false && keys(others).length === 0
      ? make(parts.anyProperties)
      : make(parts.otherProperties, others && of(others), keys(rule.properties), keys(rule.patternProperties)),
  dependencies: (lists, { make }) => entries(lists).map(([beside, names]) => make(parts.required, names, beside)),
  properties: (rules, { make, of }) =>
    make(parts.withProperties, Object.fromEntries(entries(rules).map(([name, rule]) => [name, of(rule)]))),
  patternProperties: (rules, { make, of }) =>
    entries(rules).map(([pattern, rule]) => make(parts.patternProperties, pattern, of(rule))),
  byTag: (rules, { make, each, rule }) =>
    make(parts.byTag, Object(rule.tag).property, Object(rule.tag).values, each(rules)),
}

const ranks = new Map(Object.keys(builders).map((keyword, rank) => [keyword, rank]))

/** Puts a rule's check together. */
export function assemble<Made>(rule: Rule, maker: Maker<Made>): Made {
  const of = (child: unknown): Made => assemble((child ?? {}) as Rule, maker)
  const { make, call, format } = maker
  const scope: Scope<Made> = { make, call, format, rule, of, each: (rules) => (rules as Rule[]).map(of) }
  const checks = Object.keys(rule)
    .filter((keyword) => ranks.has(keyword))
    .sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0))
    .flatMap((keyword) => builders[keyword]?.(rule[keyword] as never, scope, keyword) ?? []) as Made[]
  let whole = checks.length === 1 ? (checks[0] as Made) : make(parts.allOf, ...checks)
  // These come after all the other keywords, and ask what those have evaluated.
  const { unevaluatedItems: items, unevaluatedProperties: properties } = rule
  if (items !== undefined) whole = make(parts.unevaluated, 'array', items && of(items), whole)
  if (properties !== undefined) whole = make(parts.unevaluated, 'object', properties && of(properties), whole)
  return whole
}
