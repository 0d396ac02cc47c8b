export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
}

/** A pattern for exactly these sorted texts, from `start` on. It is a trie, so a match takes one pass. */
export function oneOf(texts: string[], start = 0): string {
  const first = texts[0] ?? ''
  const last = texts.at(-1) ?? ''
  let end = start
  while (end < first.length && first[end] === last[end]) end++
  const shared = escapeRegExp(first.slice(start, end))
  if (texts.length < 2) return shared
  const branches: string[][] = []
  for (const text of texts) {
    const branch = branches.at(-1)
    if (branch && branch[0]?.[end] === text[end]) branch.push(text)
    else branches.push([text])
  }
  return `${shared}(?:${branches.map((branch) => oneOf(branch, end)).join('|')})`
}
