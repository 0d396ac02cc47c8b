import { isObject } from '../../read/json-value.ts'
import { isIdentifyingKey, type KnownValues } from './known-values.ts'
import { isFieldName, isNumbered, wordsOf } from './spelling.ts'

/** The values that were seen under each key of some objects. */
export type Members = Map<string, unknown[]>

const repeatsKey = (key: string, value: unknown): boolean =>
  isObject(value) &&
  Object.entries(value).some(
    ([name, inner]) => inner === key && (name === 'name' || name === 'key' || isIdentifyingKey(name)),
  )

/** Three or more keys that all hold objects of one layout are rather entries than fields. */
function areAlike(members: Members): boolean {
  const layouts = [...members.values()].flat().map((value) => (isObject(value) ? Object.keys(value).sort().join() : ''))
  return members.size >= 3 && layouts.every((layout) => layout !== '' && layout === layouts[0])
}

/** The keys that are data, as the ids of a map are. `holder` is the key that the objects stand under. */
export function dataKeys(members: Members, holder: string, known: KnownValues): Set<string> {
  const keys = [...members.keys()]
  const isData = (key: string): boolean =>
    !isFieldName(key) ||
    known.isCredential(key) ||
    (isNumbered(key) && known.isValue(key)) ||
    (members.get(key) ?? []).some((value) => repeatsKey(key, value))
  const data = keys.filter(isData)
  // `{ "name": "title" }` makes `title` a value, but the record that has a title has other keys too.
  const suspects = keys.filter((key) => isData(key) || isNumbered(key) || known.isIdentifier(key) || known.isName(key))
  const words = wordsOf(holder)
  const isNamedAsMap = words.slice(0, -1).some((word) => word === 'by' || word === 'per')
  const isMap = suspects.length * 2 > keys.length || isNamedAsMap || areAlike(members)
  if (isMap) return new Set(keys)
  // Beside ids, a word that holds the same as they do is one more id.
  const layoutOf = (key: string): string =>
    Object.keys(members.get(key)?.find(isObject) ?? {})
      .sort()
      .join()
  const layouts = new Set(data.map(layoutOf).filter(Boolean))
  return new Set([...data, ...keys.filter((key) => layouts.has(layoutOf(key)))])
}
