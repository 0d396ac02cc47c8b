import { filesKey } from '../read/json-value.ts'
import type { Schemas } from './schema.ts'

const sections = new Set(['schemas', 'definitions', '$defs'])
const structure = new Set(['components', 'paths', 'properties', 'content', 'schema', 'responses', ...sections])

/** A name for a schema that is referred to, but is not among the document's named ones. */
export function nameFromKeys(keys: string[], isTaken: (name: string) => boolean): string {
  const external = keys[0] === filesKey
  const file = external ? (keys[1]?.split('/').at(-1) ?? '').replace(/\.\w+$/, '') : ''
  const inner = external ? keys.slice(2) : keys
  const section = inner.findLastIndex((key, index) => sections.has(key) && index < inner.length - 1)
  const words = inner.slice(section + 1).filter((key, index) => (section >= 0 && index === 0) || !structure.has(key))
  const plain = words.join('.') || file || 'Schema'
  const owner = section > 2 ? inner[section - 1] : file
  const wanted = isTaken(plain) && owner && owner !== plain ? `${owner}.${plain}` : plain
  let name = wanted
  for (let count = 2; isTaken(name); count++) name = `${wanted}${count}`
  return name
}

/**
 * Each name that a schema goes by, with its key in `schemas`. Its title is a further one, if no other schema has that
 * name or title. A title of several words is a heading, and counts only where the name is numbered, as `def-0` is.
 */
export function schemaNames(schemas: Schemas): Map<string, string> {
  const owners = new Map<string, string[]>()
  for (const [name, { title }] of schemas) {
    if (title && !schemas.has(title)) owners.set(title, [...(owners.get(title) ?? []), name])
  }
  const names = new Map(Array.from(schemas.keys(), (name) => [name, name]))
  for (const [title, [name = '', rival]] of owners) {
    if (rival === undefined && (!/\s/.test(title) || /\d$/.test(name))) names.set(title, name)
  }
  return names
}
