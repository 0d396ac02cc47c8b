import { nearest, type OpenApiDocument, type Warn } from '@specwire/generator'
import { describeRule, describeValue, type Flaw } from '@specwire/generator/validation'
import { metaValidator } from './meta-schemas.ts'

const otherFiles = 'x-specwire-files'

interface VerboseFlaw extends Flaw {
  parentSchema?: {
    description?: string
    properties?: object
    not?: { required?: string[] }
    oneOf?: { required?: string[] }[]
  }
}

const keysOf = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))

const at = (root: unknown, keys: string[]): unknown => keys.reduce((node, key) => Object(node)[key], root)

/** A copy in which each part of another file stands where it is first referred to, so that it is checked as that. */
function joined(document: OpenApiDocument, originals: Map<unknown, object>): unknown {
  const inlined = new Set<unknown>()
  function copy(node: unknown): unknown {
    if (typeof node !== 'object' || !node) return node
    const { $ref }: { $ref?: unknown } = node
    const isElsewhere = typeof $ref === 'string' && $ref.startsWith(`#/${otherFiles}/`)
    const target = isElsewhere
      ? at(
          document,
          keysOf($ref).map((key) => (/%[\dA-F]{2}/i.test(key) ? decodeURIComponent(key) : key)),
        )
      : undefined
    if (typeof target === 'object' && !inlined.has(target)) return inlined.add(target) && copy(target)
    const members = Object.entries(node).filter(([key]) => key !== otherFiles)
    const made = Array.isArray(node)
      ? node.map(copy)
      : Object.fromEntries(members.map(([key, one]) => [key, copy(one)]))
    originals.set(made, node)
    return made
  }
  return otherFiles in document ? copy(document) : document
}

function describe(flaw: VerboseFlaw, value: unknown): { key?: string; text: string } {
  const { keyword, params, parentSchema = {} } = flaw
  const stray = params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName
  if (typeof stray === 'string') {
    const meant = /^[1-5]xx$/.test(stray)
      ? stray.toUpperCase()
      : nearest(stray, Object.keys(parentSchema.properties ?? {}))
    return { key: stray, text: `may not have ${stray}.${meant && meant !== stray ? ` Did you mean ${meant}?` : ''}` }
  }
  if (keyword === 'uniqueItems') return { text: 'has the same item twice.' }
  if (keyword === 'required') return { text: `needs ${params.missingProperty}.` }
  if (keyword === 'not' && parentSchema.not?.required)
    return { text: `may not have ${parentSchema.not.required.join(' together with ')}.` }
  const rivals = parentSchema.oneOf?.flatMap(({ required = [] }) => required) ?? []
  if (rivals.length > 0) return { text: `needs just one of ${rivals.join(' and ')}.` }
  const expected = keyword === 'const' ? JSON.stringify(params.allowedValue) : describeRule(flaw)
  return { text: `is ${describeValue(value)}, where the specification expects ${expected}.` }
}

/** Most of these say again, less clearly, what another flaw at the same place or below it says. */
function isNoise(flaw: VerboseFlaw, all: VerboseFlaw[]): boolean {
  if (flaw.keyword === 'if' || flaw.propertyName !== undefined) return true
  const { instancePath, keyword, params } = flaw
  // Producers write this field of 3.2 into older documents, and the generator honours it there.
  if ((params.additionalProperty ?? params.unevaluatedProperty) === 'itemSchema') return true
  const beside = (...keywords: string[]): boolean =>
    all.some((other) => other.instancePath === instancePath && keywords.includes(other.keyword))
  if (keyword === 'anyOf') return beside('required', 'type', 'enum')
  if (keyword === 'required') return /^(schema|content)$/.test(String(params.missingProperty)) && beside('oneOf')
  // A member that failed counts as unevaluated, and so do its fellows under the same condition.
  return keyword === 'unevaluatedProperties' && beside('if', 'oneOf')
}

/** Checks a document against the official JSON Schema of its version. */
export function lintStructure(document: OpenApiDocument, report: Warn): void {
  const originals = new Map<unknown, object>()
  const whole = joined(document, originals)
  const validate = metaValidator(document)
  if (validate(whole)) return
  const byPath = new Map<string, VerboseFlaw[]>()
  for (const flaw of validate.errors ?? [])
    byPath.set(flaw.instancePath, [...(byPath.get(flaw.instancePath) ?? []), flaw])
  for (const [pointer, flaws] of byPath) {
    const keys = keysOf(pointer)
    const value = at(whole, keys)
    const isLeaf = typeof value !== 'object' || !value
    const holder = isLeaf ? at(whole, keys.slice(0, -1)) : value
    for (const flaw of flaws.filter((one) => !isNoise(one, flaws))) {
      const { key = isLeaf ? keys.at(-1) : undefined, text } = describe(flaw, value)
      report(
        'invalid-document',
        `${keys.join('.') || 'The document'} ${text}`,
        originals.get(holder) ?? Object(holder),
        key,
      )
    }
  }
}
