import type { Origins } from '../../read/locate.ts'
import type { Schemas } from '../schema.ts'
import type { BundledComponent } from './components.ts'

export interface SchemaKeys {
  /** From each key of `components.schemas`, in order, to our name for its schema. */
  schemaKeys: Map<string, string>
  /** The key by which a schema is referred to. */
  keyOf(name: string): string
}

/** The document's own schemas come first, then those of other files, then any that only we give a name. */
export function keySchemas(own: string[], bundled: BundledComponent[], schemas: Schemas, origins: Origins): SchemaKeys {
  const schemaKeys = new Map(own.filter((name) => schemas.has(name)).map((name) => [name, name]))
  const keys = new Map(schemaKeys)
  function add(key: string, name: string): void {
    if (!schemaKeys.has(key)) schemaKeys.set(key, name)
    if (!keys.has(name)) keys.set(name, key)
  }

  const names = new Map<unknown, string>(Array.from(schemas, ([name, schema]) => [origins.get(schema), name]))
  for (const { section, name: key, value } of bundled) {
    const name = names.get(value)
    if (section === 'schemas' && name !== undefined) add(key, name)
  }
  for (const name of schemas.keys()) {
    let key = name
    for (let count = 2; schemaKeys.has(key); count++) key = `${name}-${count}`
    if (!keys.has(name)) add(key, name)
  }
  return { schemaKeys, keyOf: (name) => keys.get(name) ?? name }
}
