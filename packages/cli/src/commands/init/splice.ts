/** Where a list, an object or one of their members stands in a text. */
export interface Span {
  start: number
  end: number
}

export const lineBreakOf = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n')

export const insert = (text: string, at: number, addition: string): string =>
  text.slice(0, at) + addition + text.slice(at)

const lineStart = (text: string, at: number): number => text.lastIndexOf('\n', at - 1) + 1
const indentAt = (text: string, at: number): string => /^[ \t]*/.exec(text.slice(lineStart(text, at)))?.[0] ?? ''

/** Adds a last member to the brackets or braces at `list`, laid out like its neighbours. Nothing else moves. */
export function append(text: string, list: Span, members: Span[], member: string, takesTrailingComma: boolean): string {
  const close = list.end - 1
  const last = members.at(-1)
  const tail = text.slice(last?.end ?? list.start + 1, close)
  const hasComma = tail.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '').includes(',')
  const closesOwnLine = /\n[ \t]*$/.test(tail)
  if (!closesOwnLine) {
    if (last) return insert(text, last.end, `, ${member}`)
    return insert(text, close, text[close] === '}' && tail === '' ? ` ${member} ` : member)
  }
  const unit = /^(\t| {2,4})\S/m.exec(text)?.[1] ?? '  '
  const isOnFirstLine = last !== undefined && lineStart(text, last.start) <= list.start
  const indent = last && !isOnFirstLine ? indentAt(text, last.start) : indentAt(text, close) + unit
  const comma = (last ? hasComma : takesTrailingComma) ? ',' : ''
  const added = insert(text, lineStart(text, close), `${indent}${member}${comma}${lineBreakOf(text)}`)
  return last && !hasComma ? insert(added, last.end, ',') : added
}

/** The lines that differ between a text and its edited copy, as a patch shows them. */
export function changedLines(before: string, after: string): string[] {
  const [old = [], current = []] = [before, after].map((text) => (text === '' ? [] : text.trimEnd().split(/\r?\n/)))
  const lines: string[] = []
  let from = 0
  // An edit only adds to a line or adds lines, so each old line is found in, or within, a later new one.
  const isWithin = (line: string, edited: string): boolean => {
    let at = 0
    for (const char of edited) if (line.startsWith(char, at)) at += char.length
    return at === line.length && line.trim() !== ''
  }
  for (const [index, line] of current.entries()) {
    const expected = old[from]
    const isAhead =
      expected !== undefined &&
      current.slice(index, index + 1 + current.length - old.length - (index - from)).includes(expected)
    if (line === expected) from++
    else if (expected !== undefined && !isAhead && isWithin(expected, line)) lines.push(`- ${old[from++]}`, `+ ${line}`)
    else lines.push(`+ ${line}`)
  }
  return lines
}
