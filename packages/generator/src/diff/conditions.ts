import { constrains } from '../normalize/keywords/annotations.ts'
import type { Schema } from '../normalize/schema.ts'
import { canonical } from '../validation/shape.ts'
import { breaks, effectOf, finding } from './change.ts'
import type { Comparison, Context } from './comparison.ts'
import type { Family, Variant } from './variants.ts'

/** One of the rarer keywords. A keyword that holds no schema has its value in its name. */
interface Condition {
  name: string
  schema?: Schema
  /** That it comes, goes or widens does not tell whether more values pass or fewer. */
  isOpaque?: boolean
}

type Read = (part: Schema, variant: Variant) => Condition[]

const holding = (name: string, schema: Schema | false | undefined, isOpaque = false): Condition[] =>
  schema === undefined ? [] : [{ name, schema: schema || { not: {} }, isOpaque }]

const stating = (name: string, value: unknown): Condition[] =>
  value === undefined ? [] : [{ name: `${name} ${value}` }]

/** What a keyword evaluates, these leave alone. So beside them, a new keyword may allow more. */
const hasRest = ({ shape, parts }: Variant): boolean =>
  shape.closed ||
  shape.additional.length > 0 ||
  parts.some((part) => part.unevaluatedProperties !== undefined || part.unevaluatedItems !== undefined)

const ofAnyValue: Read = (part) => [
  ...holding('not', part.not),
  ...(part.if ? (['if', 'then', 'else'] as const).flatMap((keyword) => holding(keyword, part[keyword])) : []),
]

const byFamily: Partial<Record<Family, Read>> = {
  string: (part) => [
    ...holding('contentSchema', part.contentSchema),
    ...stating('contentMediaType', part.contentMediaType),
    ...stating('contentEncoding', part.contentEncoding?.toLowerCase()),
  ],
  array: (part, variant) => [
    ...holding('contains', part.contains, part.maxContains !== undefined || hasRest(variant)),
    ...holding('unevaluatedItems', part.unevaluatedItems),
  ],
  object: (part, variant) => [
    ...holding('propertyNames', part.propertyNames),
    ...holding('unevaluatedProperties', part.unevaluatedProperties),
    ...Object.entries(part.patternProperties ?? {}).flatMap(([pattern, schema]) =>
      holding(`patternProperties ${pattern}`, schema, hasRest(variant)),
    ),
    ...Object.entries(part.dependentRequired ?? {}).flatMap(([name, others]) =>
      others.flatMap((other) => stating('dependentRequired', `${name}: ${other}`)),
    ),
  ],
}

/** Each keyword that this folder has a rule for. */
const judged: ReadonlySet<string> = new Set(
  `$ref type enum format allOf oneOf anyOf not if then else discriminator
  properties required additionalProperties patternProperties propertyNames unevaluatedProperties
  minProperties maxProperties dependentRequired
  prefixItems items unevaluatedItems contains minContains maxContains minItems maxItems uniqueItems
  minLength maxLength pattern contentEncoding contentMediaType contentSchema
  minimum maximum exclusiveMinimum exclusiveMaximum multipleOf`.split(/\s+/),
)

/** A keyword that the model gains is never passed over for want of a rule. */
const unjudged: Read = (part) =>
  Object.entries(part)
    .filter(([keyword, value]) => value !== undefined && !judged.has(keyword) && constrains({ [keyword]: value }))
    .map(([keyword, value]) => ({ name: `${keyword} ${canonical(value)}`, isOpaque: true }))

function conditionsOf(variant: Variant): Map<string, Condition> {
  const { parts, undecided, contested = [], family } = variant
  const own = parts.flatMap((part) =>
    [ofAnyValue, byFamily[family], unjudged].flatMap((read) => read?.(part, variant) ?? []),
  )
  own.push(...contested.flatMap((value) => stating('two members of a oneOf that allow', value)))
  const conditions = new Map<string, Condition>()
  for (const condition of [...undecided.flatMap((union) => holding('union', union)), ...own]) {
    let { name } = condition
    for (let number = 2; condition.schema && conditions.has(name); number++) name = `${condition.name} ${number}`
    conditions.set(name, condition)
  }
  return conditions
}

/** Compares the keywords that a shape does not hold. A change whose effect cannot be told counts as breaking. */
export function compareConditions(into: Comparison, before: Variant, after: Variant, context: Context): void {
  const { direction, compare } = context
  const [old, current] = [conditionsOf(before), conditionsOf(after)]
  for (const name of new Set([...old.keys(), ...current.keys()])) {
    const [a, b] = [old.get(name), current.get(name)]
    const isOpaque = Boolean(a?.isOpaque || b?.isOpaque)
    if (!a || !b) {
      const breaking = isOpaque || breaks(effectOf(a !== undefined, b !== undefined), direction)
      into.findings.push(['', finding('constraint-changed', breaking, `${b ? 'now' : 'no longer'} has ${name}`)])
    } else if (a.schema && b.schema) {
      const inner = compare(a.schema, b.schema)
      // Within these, a wider schema need not allow more.
      const anyChangeBreaks = /^(not|if)\b/.test(name) || (isOpaque && name.startsWith('contains'))
      const changed = finding('constraint-changed', true, `has a different ${name}`)
      if (anyChangeBreaks) into.doubts.push({ finding: changed, witnesses: [inner], matters: () => true })
      else into.children.push([` (${name})`, inner])
    }
  }
}
