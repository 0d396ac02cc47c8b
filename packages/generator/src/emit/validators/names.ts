import { createHash } from 'node:crypto'

/**
 * A spelling of each name that suits an identifier and a file on any system. Those that would be
 * alike, but for case, end in a hash of their own, so that adding a name seldom changes the others.
 */
export function safeNames(names: Iterable<string>): Map<string, string> {
  const all = [...names]
  const counts = new Map<string, number>()
  const cleaned = (name: string): string => name.replace(/[^A-Za-z\d]+/g, '_').slice(0, 60)
  for (const name of all) counts.set(cleaned(name).toLowerCase(), (counts.get(cleaned(name).toLowerCase()) ?? 0) + 1)
  return new Map(
    all.map((name) => {
      const clean = cleaned(name)
      const clashes = counts.get(clean.toLowerCase()) !== 1
      return [name, clashes ? `${clean}__${createHash('sha256').update(name).digest('hex').slice(0, 8)}` : clean]
    }),
  )
}
