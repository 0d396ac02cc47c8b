import { filesKey, isObject, type JsonObject, member } from '../../read/json-value.ts'
import type { References } from '../references.ts'
import { crossingsOf, type Section } from './walk.ts'

/** A part that a bundler has put into `components`. Parts that are spelt alike share a name. */
export interface BundledComponent {
  section: Section
  name: string
  value: unknown
}

interface Holder {
  value: unknown
  isOutside: boolean
}

/** The last key, then with the keys before it, then with the file's name too. */
function namesFor(keys: string[]): string[] {
  const [file, pointer] = keys[0] === filesKey ? [keys[1] ?? '', keys.slice(2)] : ['openapi', keys]
  const tails = pointer.map((_, index) => pointer.slice(-index - 1).join('-'))
  return [...tails, [file.replace(/^.*\/|\.\w+$/g, ''), ...tails.slice(-1)].join('_')]
}

/**
 * What Redocly adds to `components` when it makes one file of several, in its order and under its names. Apps look
 * these up in openapi-typescript's file. `ownOf` gives the main file's components.
 */
export function bundledComponents(
  document: JsonObject,
  references: References,
  ownOf: (section: Section) => JsonObject,
): BundledComponent[] {
  const components: BundledComponent[] = []
  const holders = new Map<string, Holder>()
  // It compares parts as they stand, with only the references that it has passed pointed at their new places.
  const [movedInside, movedOutside] = [new Map<object, string>(), new Map<object, string>()]
  const movedFor = (isOutside: boolean): Map<object, string> => (isOutside ? movedOutside : movedInside)
  const spelling = ({ value, isOutside }: Holder): string =>
    JSON.stringify(value, (_, node: unknown) => {
      if (!isObject(node)) return node
      const $ref = movedFor(isOutside).get(node) ?? node.$ref
      return Object.fromEntries(Object.entries({ ...node, $ref }).sort(([a], [b]) => (a < b ? -1 : 1)))
    })

  for (const { reference, isOutside, section, target } of crossingsOf(document, references)) {
    const part: Holder = { value: target.value, isOutside: true }
    function isFree(name: string): boolean {
      const holder = holders.get(`${section}/${name}`) ?? { value: member(ownOf(section), name), isOutside: false }
      if (holder.value === undefined || (holder.isOutside && holder.value === part.value)) return true
      const ref = member(holder.value, '$ref')
      return (
        (typeof ref === 'string' && references.find(ref)?.value === part.value) || spelling(holder) === spelling(part)
      )
    }
    const candidates = namesFor(target.keys)
    let name = candidates.find(isFree)
    for (let count = 2; name === undefined || !isFree(name); count++) name = `${candidates.at(-1)}-${count}`
    holders.set(`${section}/${name}`, part)
    movedFor(isOutside).set(reference, `#/components/${section}/${name}`)
    components.push({ section, name, value: target.value })
  }
  return components
}
