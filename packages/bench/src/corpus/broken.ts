const junk: unknown[] = [null, true, 0, -1, 1.5, 1e10, '', 'a', 'x'.repeat(300), '2023-02-30', [], [1, 1], {}, { a: 1 }]

/** A copy of a JSON value in which one member, at any depth, is replaced, removed or added. `pick` gives a whole number below its argument. */
export function broken(value: unknown, pick: (count: number) => number): unknown {
  const other = junk[pick(junk.length)]
  if (typeof value !== 'object' || !value || pick(12) === 0) return other
  const entries = Object.entries(value)
  const index = pick(Math.max(entries.length, 1))
  const [chosen, how] = [entries[index], pick(6)]
  if (!chosen || how === 0) entries.push(['added', chosen?.[1] ?? other])
  else if (how === 1) entries.splice(index, 1)
  else chosen[1] = broken(chosen[1], pick)
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}
