import { asString, filesKey, type JsonObject, member } from '../../read/json-value.ts'
import type { References } from '../references.ts'
import type { Target } from '../target.ts'

export type Section = 'schemas' | 'responses' | 'parameters' | 'requestBodies' | 'headers' | 'examples'

/** A reference that a bundler points at a component, since it stands in another file or leads to one. */
export interface Crossing {
  reference: object
  /** Whether the walk came to the reference through another file. It then reads a second copy of the main one. */
  isOutside: boolean
  section: Section
  target: Target
}

const words = (text: string): string[] => text.split(/\s+/)

const schemaFields = words(`$defs mapping allOf anyOf oneOf not if then else prefixItems contains patternProperties
  properties items additionalProperties`)

/** Redocly, which bundles for openapi-typescript, visits an object's fields in this order, whatever the document's. */
const fields = [
  ...words(`paths webhooks components parameters get put post delete options head patch trace schemas requestBody
    responses schema examples requestBodies headers content encoding callbacks pathItems discriminator`),
  ...schemaFields,
]

/** The fields whose keys are the author's names, and so keep their order. */
const maps = words(`paths webhooks parameters schemas responses examples requestBodies headers content encoding
  callbacks pathItems $defs patternProperties properties`)

/** Where a reference goes, by the field that holds it. Any other is replaced by what it leads to. */
const sections = new Map<string, Section>([
  ...['schemas', 'schema', ...schemaFields].map((field): [string, Section] => [field, 'schemas']),
  ['responses', 'responses'],
  ['parameters', 'parameters'],
  ['requestBody', 'requestBodies'],
  ['requestBodies', 'requestBodies'],
  ['headers', 'headers'],
  ['examples', 'examples'],
])

interface Visit {
  node: unknown
  field: string
  /** Whether the node is the field's list or map, and not one entry of it. */
  isGroup: boolean
  isOutside: boolean
}

function visitsBelow(node: object, { field, isGroup, isOutside }: Visit): Visit[] {
  const entry = (child: unknown): Visit => ({ node: child, field, isGroup: false, isOutside })
  if (field === 'mapping' && isGroup) return Object.values(node).map(($ref) => entry({ $ref }))
  if (Array.isArray(node)) return node.map(entry)
  if (isGroup) return [field === 'responses' && member(node, 'default'), ...Object.values(node)].map(entry)
  return fields
    .filter((key) => key in node)
    .map((key) => ({
      node: member(node, key),
      field: key,
      isGroup: key === 'mapping' || maps.includes(key),
      isOutside,
    }))
}

/** The crossings of a document, in the order in which a bundler's walk leaves them. */
export function* crossingsOf(document: JsonObject, references: References): Generator<Crossing> {
  if (document[filesKey] === undefined) return
  const [seenInside, seenOutside] = [new Set<object>(), new Set<object>()]
  // A stack of steps, since a chain of references may be of any length.
  const pending: (Visit | Crossing)[] = [{ node: document, field: '', isGroup: false, isOutside: false }]
  for (let step = pending.pop(); step; step = pending.pop()) {
    if ('reference' in step) {
      yield step
      continue
    }
    const { node, field, isGroup, isOutside } = step
    const seen = isOutside ? seenOutside : seenInside
    if (typeof node !== 'object' || node === null || seen.has(node)) continue
    seen.add(node)
    const ref = asString(member(node, '$ref'))
    const target = ref?.startsWith('#/') ? references.find(ref) : undefined
    const crosses = isOutside || target?.keys[0] === filesKey
    const section = isGroup ? undefined : sections.get(field)
    if (target && crosses && section) pending.push({ reference: node, isOutside, section, target })
    for (const below of visitsBelow(node, step).reverse()) pending.push(below)
    if (target) pending.push({ ...step, node: target.value, isOutside: crosses })
  }
}
