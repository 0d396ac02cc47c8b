import { asString, filesKey, type JsonObject, member } from '../read/json-value.ts'
import type { Context } from './context.ts'
import type { Schemas } from './schema.ts'

/** Two schemas that are spelt alike, but for the files that they refer to, are one to a bundler. */
const spelling = (raw: unknown): string =>
  JSON.stringify(raw, (key, value) => (key === '$ref' && typeof value === 'string' ? value.split('/').at(-1) : value))

/**
 * The names that bundling gives to the schemas of other files, by ours. Each gets its last key, or its file's name, in
 * the order in which a walk of the document leaves them. One whose name is taken gets the keys before it too.
 */
export function bundledNames(named: JsonObject, schemas: Schemas, context: Context): Map<string, string> {
  const { document, references, origins } = context
  const names = new Map<string, string>()
  if (document[filesKey] === undefined) return names
  const holders = new Map<string, unknown>(Object.keys(named).map((name) => [name, references.follow(named[name])]))
  const unnamed = new Map<unknown, string>()
  for (const [name, schema] of schemas) if (!holders.has(name)) unnamed.set(origins.get(schema), name)

  function christen(own: string, raw: unknown, [, file = '', ...keys]: string[]): void {
    const words = [file.replace(/^.*\/|\.\w+$/g, ''), ...keys]
    const candidates = words.map((_, index) => words.slice(-index - 1).join('-'))
    const isFree = (name: string): boolean => !holders.has(name) || spelling(holders.get(name)) === spelling(raw)
    let name = candidates.find(isFree)
    for (let count = 2; name === undefined || !isFree(name); count++) name = `${candidates.at(-1)}-${count}`
    holders.set(name, raw)
    names.set(own, name)
  }

  const seen = new Set<unknown>([document[filesKey]])
  // A stack of steps, since a chain of references may be of any length.
  const pending: unknown[] = [document]
  while (pending.length > 0) {
    const next = pending.pop()
    if (typeof next === 'function') next()
    if (typeof next !== 'object' || next === null || seen.has(next)) continue
    seen.add(next)
    const ref = asString(member(next, '$ref'))
    const target = ref?.startsWith(`#/${filesKey}/`) ? references.find(ref) : undefined
    const own = target && unnamed.get(target.value)
    if (target && own) pending.push(() => names.has(own) || christen(own, target.value, target.keys))
    for (const child of [target?.value, ...Object.values(next).reverse()]) pending.push(child)
  }
  // What is left, such as a schema that only a mapping names, keeps our name unless that is now another's.
  for (const [raw, own] of unnamed) if (!names.has(own) && holders.has(own)) christen(own, raw, [filesKey, own])
  return names
}
