import { hash } from 'node:crypto'
import type { Api } from '../model/api.ts'
import type { Schema } from '../normalize/schema.ts'
import { subschemas } from '../normalize/schema-lookup.ts'

/** An object with fewer properties is about as short as a reference to it. */
const fewestProperties = 3

function hashOfShape(schema: Schema): string {
  const { title, description, deprecated, readOnly, writeOnly, default: _, examples, ...shape } = schema
  return hash('sha1', JSON.stringify(shape)).slice(0, 16)
}

const digests = new WeakMap<Schema, string>()

/**
 * The same for two objects that differ only in what is said of them where they stand. Undefined for a schema that is
 * not worth sharing.
 */
export function digestOf(schema: Schema): string | undefined {
  if (!schema.properties || !schema.type) return undefined
  let digest = digests.get(schema)
  if (digest === undefined) {
    digest = Object.keys(schema.properties).length < fewestProperties ? '' : hashOfShape(schema)
    digests.set(schema, digest)
  }
  return digest || undefined
}

function topSchemas({ schemas, operations, webhooks }: Api): Schema[] {
  const top: Schema[] = []
  for (const named of schemas.values()) for (const child of subschemas(named)) top.push(child)
  for (const { parameters, body, responses } of [...operations, ...webhooks]) {
    for (const { schema } of parameters) top.push(schema)
    for (const { schema } of body?.content ?? []) top.push(schema)
    for (const { content } of responses) for (const { schema } of content) top.push(schema)
  }
  return top
}

const found = new WeakMap<Api, Map<string, Schema>>()

/** By digest: the objects that the document spells out in several places, which each output then writes once. */
export function repeatsOf(api: Api): ReadonlyMap<string, Schema> {
  const known = found.get(api)
  if (known) return known
  const seen = new Set<string>()
  const repeats = new Map<string, Schema>()
  const pending = topSchemas(api)
  for (const schema of pending) {
    const digest = digestOf(schema)
    if (digest && seen.has(digest)) {
      // What stands inside it is written once, and so is no repeat for that.
      if (!repeats.has(digest)) repeats.set(digest, schema)
      continue
    }
    if (digest) seen.add(digest)
    for (const child of subschemas(schema)) pending.push(child)
  }
  found.set(api, repeats)
  return repeats
}
