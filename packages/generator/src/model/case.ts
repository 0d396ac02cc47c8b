import type { Case } from '../config/options.ts'

function wordsOf(name: string): string[] {
  // Most names are snake case or a path, and Unicode's classes are slow.
  if (/^[a-z\d_/-]*$/.test(name)) return name.match(/[a-z\d]+/g) ?? []
  return name
    .replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/gu, '$1 $2')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
    .map((word) => word.toLowerCase())
}

function capitalize(word: string): string {
  const size = (word.codePointAt(0) ?? 0) > 0xffff ? 2 : 1
  return word.slice(0, size).toUpperCase() + word.slice(size)
}

/** A name with no letter or digit stays as it is. */
export function convertCase(name: string, to: Case): string {
  const isSettled = to === 'maintain' || (to !== 'pascal' && /^[a-z]+$/.test(name))
  const words = isSettled ? [] : wordsOf(name)
  if (words.length === 0) return name
  if (to === 'snake') return words.join('_')
  return words.map((word, index) => (index === 0 && to === 'camel' ? word : capitalize(word))).join('')
}

/** Converts each name. Where two would become one, both keep their spelling. */
export function convertAll(names: Iterable<string>, to: Case): Map<string, string> {
  const converted = new Map<string, string>()
  for (const name of names) converted.set(name, convertCase(name, to))
  for (let settled = new Set(converted.values()).size === converted.size; !settled; ) {
    settled = true
    const uses = countOf(converted.values())
    for (const [name, result] of converted) {
      if (result === name || uses.get(result) === 1) continue
      converted.set(name, name)
      settled = false
    }
  }
  return converted
}

export function countOf(names: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>()
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1)
  return counts
}
