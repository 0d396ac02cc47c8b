import type { Direction, Schema, Schemas } from '../normalize/schema.ts'
import { conjuncts, findProperty, isHidden, listedValues, possibleTypes } from '../normalize/schema-lookup.ts'
import type { Warn } from '../problems/problem.ts'
import { dictionary } from '../read/json-value.ts'
import { formatFunctions, formatPatterns, integerFormats, isKnownFormat, usualFormat } from './formats.ts'
import { javaScriptPattern } from './pattern.ts'
import { allowsType, typeOfValue } from './shape.ts'

/** What is left of a schema to check: draft 7 without annotations, and with the keywords that assemble.ts adds. */
export type Rule = Record<string, unknown>

export interface RuleContext {
  schemas: Schemas
  direction: Direction
  /** Gives the value of the `call` keyword for a named schema. */
  call(name: string): string
  /** The same for a schema that stands inline in several places. Default: none is. */
  shared?(schema: Schema): string | undefined
  warn?: Warn
}

type Side = Pick<RuleContext, 'schemas' | 'direction'>

const copied = [
  'type',
  'minProperties',
  'maxProperties',
  'minItems',
  'maxItems',
  'minContains',
  'maxContains',
  'uniqueItems',
  'minLength',
  'maxLength',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
] as const

const children = [
  'propertyNames',
  'contains',
  'not',
  'if',
  'then',
  'else',
  'unevaluatedItems',
  'unevaluatedProperties',
] as const

type Pass = (rule: Rule, schema: Schema, context: RuleContext) => void

const plain: Pass = (rule, schema, context) => {
  for (const keyword of copied) if (schema[keyword] !== undefined) rule[keyword] = schema[keyword]
  for (const keyword of children) {
    const child = schema[keyword]
    if (child !== undefined) rule[keyword] = child && ruleOf(child, context)
  }
  if (schema.allOf?.length) rule.allOf = schema.allOf.map((part) => ruleOf(part, context))
}

/** The listed values say all that `type` would, and one flaw is clearer than two. */
const values: Pass = (rule, schema) => {
  const allowed = schema.enum?.filter((value) => allowsType(schema.type, typeOfValue(value)))
  if (!allowed) return
  delete rule.type
  if (allowed.length > 0) rule.enum = allowed
  else rule.not = {}
}

/** With the `bodies` option, the app has a Date or a bigint in place of what the wire has. */
const conversion: Pass = (rule, { converted, type }) => {
  const isReplaced = (each: string): boolean => each === 'string' || (each === 'integer' && converted === 'bigint')
  if (converted) rule.type = [...new Set(type?.map((each) => (isReplaced(each) ? converted : each)))]
}

const format: Pass = (rule, schema, { warn }) => {
  if (schema.format === undefined) return
  const name = usualFormat(schema.format)
  const range = integerFormats.get(name)
  if (range) {
    rule.minimum = Math.max(range[0], schema.minimum ?? -Infinity)
    if (range[1] < (schema.maximum ?? Infinity)) rule.maximum = range[1]
  } else if (formatPatterns.has(name) || formatFunctions.has(name)) rule.hasFormat = name
  // Bytes are a Blob in a form and a string in JSON.
  else if (name === 'binary') delete rule.type
  else if (!isKnownFormat(name)) {
    warn?.(
      'unknown-format',
      `Validators do not know the format "${name}", and check only the rest of its schema.`,
      schema,
      'format',
    )
  }
}

function usablePattern(pattern: string, schema: Schema, key: string, warn: Warn | undefined): string | undefined {
  const usable = javaScriptPattern(pattern)
  if (usable === undefined) {
    const message = `JavaScript cannot compile the pattern /${pattern}/, so validators skip it. Use ECMAScript's syntax.`
    warn?.('invalid-pattern', message, schema, key)
  }
  return usable
}

const pattern: Pass = (rule, schema, { warn }) => {
  const usable = schema.pattern === undefined ? undefined : usablePattern(schema.pattern, schema, 'pattern', warn)
  if (usable !== undefined) rule.pattern = usable
}

const items: Pass = (rule, { prefixItems, items }, context) => {
  const rest = items && ruleOf(items, context)
  if (prefixItems?.length) {
    rule.items = prefixItems.map((item) => ruleOf(item, context))
    if (rest !== undefined) rule.additionalItems = rest
  } else if (rest) rule.items = rest
  else if (rest === false) rule.maxItems = 0
}

function isAsked(schema: Schema, name: string, { schemas, direction }: Side): boolean {
  const property = findProperty(schema, name, schemas)
  return !property || !isHidden(property, direction, schemas)
}

/** A hidden property need not be there. It may be, as it may in a variable that TypeScript checks. */
const properties: Pass = (rule, schema, context) => {
  const required = schema.required?.filter((name) => isAsked(schema, name, context))
  if (required?.length) rule.required = required
  if (schema.dependentRequired) rule.dependencies = schema.dependentRequired
  if (schema.properties) {
    const declared = dictionary<Rule>()
    for (const [name, property] of Object.entries(schema.properties)) declared[name] = ruleOf(property, context)
    rule.properties = declared
  }
  let others = schema.additionalProperties
  if (schema.patternProperties) {
    const matched = dictionary<Rule>()
    for (const [source, property] of Object.entries(schema.patternProperties)) {
      const usable = usablePattern(source, schema, 'patternProperties', context.warn)
      if (usable === undefined) others = undefined
      else matched[usable] = ruleOf(property, context)
    }
    rule.patternProperties = matched
  }
  if (others !== undefined) rule.additionalProperties = others && ruleOf(others, context)
}

/** The property that every member requires and whose value selects one of them, with each member's values. */
export function tagOf(members: Schema[], context: Side): { property: string; values: unknown[][] } | undefined {
  const { schemas } = context
  if (members.some((member) => [...(possibleTypes(member, schemas) ?? [])].join() !== 'object')) return undefined
  const required = members.map((member) => conjuncts(member, schemas).flatMap((part) => part.required ?? []))
  for (const property of required[0] ?? []) {
    if (!members.every((member, index) => required[index]?.includes(property) && isAsked(member, property, context)))
      continue
    const values = members.map((member) => listedValues(findProperty(member, property, schemas) ?? {}, schemas) ?? [])
    const all = values.flat()
    const selects = values.every((own) => own.length > 0) && all.every((value) => typeof value !== 'object')
    if (selects && new Set(all).size === all.length) return { property, values }
  }
  return undefined
}

const unions: Pass = (rule, schema, context) => {
  for (const [keyword, members] of [
    ['justOneOf', schema.oneOf],
    ['someOf', schema.anyOf],
  ] as const) {
    if (!members?.length) continue
    const rules = members.map((member) => ruleOf(member, context))
    const tag = members.length > 1 ? tagOf(members, context) : undefined
    if (!tag) {
      rule[keyword] = rules
      continue
    }
    // Only the selected member runs. Trying each would take exponential time on a tree of unions.
    const properties = { [tag.property]: { enum: tag.values.flat() } }
    const selection = { type: 'object', required: [tag.property], properties, tag, byTag: rules }
    rule.allOf = [...(Array.isArray(rule.allOf) ? rule.allOf : []), selection]
  }
}

const passes: Pass[] = [plain, values, conversion, format, pattern, items, properties, unions]

/** A schema's own keywords, with a call for each schema in it that has a validator of its own. */
export function ownRule(schema: Schema, context: RuleContext): Rule {
  const rule: Rule = {}
  for (const pass of passes) pass(rule, schema, context)
  return rule
}

/** What a value must meet, on its way in one direction. */
export function ruleOf(schema: Schema, context: RuleContext): Rule {
  const call = schema.$ref === undefined ? context.shared?.(schema) : context.call(schema.$ref)
  return call === undefined ? ownRule(schema, context) : { call }
}
