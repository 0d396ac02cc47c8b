import { filesKey } from '../read/json-value.ts'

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
