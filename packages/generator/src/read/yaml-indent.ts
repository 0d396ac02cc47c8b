/** Up to a line's value: its indentation, list dashes, key, and any anchor or tag. */
const lead = /( *(?:- +)*)((?:"[^"\n]*"|'[^'\n]*'|[^\s"'#[{][^\n]*?) *:(?=\s|$) *)?(?:[&!]\S* *)*/y
/** The parts of a flow value. A quote opens a scalar only at a token's start, as in `[it's, 'a']`. */
const token =
  /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|(?<=\s)#[^\n]*|[[\]{},:]|\s+|(?:[^\s[\]{},]|[ \t]+(?=[^\s#]))+?(?=:\s|[ \t]*(?:[[\]{},\r\n]|$)|\s+#)/sy

/** Where the flow collection or quoted scalar at `start` ends. One that never does takes the rest of the text. */
function flowEnd(text: string, start: number): number {
  let depth = 0
  token.lastIndex = start
  for (let match = token.exec(text); match; match = token.exec(text)) {
    if (match[0] === '[' || match[0] === '{') depth++
    else if (match[0] === ']' || match[0] === '}') depth--
    if (depth === 0) return token.lastIndex
  }
  return text.length
}

/**
 * Indents the later lines of flow collections and quoted scalars past their key, which changes no value. The
 * specification asks for that, but most parsers do not, so a closing brace often stands right under the key.
 */
export function indentFlowValues(text: string): string {
  let result = ''
  let copied = 0
  let keyColumn = -1
  let inScalar = false
  for (let at = 0; at < text.length; at = text.indexOf('\n', at) + 1 || text.length) {
    lead.lastIndex = at
    const [whole = '', indent = '', key] = lead.exec(text) ?? []
    const start = at + whole.length
    const first = text.charAt(start)
    const isEmpty = /^[\r\n#]?$/.test(first)
    if (inScalar && ((isEmpty && whole.trim() === '') || `${indent}x`.search(/\S/) > keyColumn)) continue
    if (key || indent.includes('-')) keyColumn = key ? indent.length : indent.lastIndexOf('-')
    inScalar = keyColumn >= 0 && !isEmpty && !'{["\''.includes(first)
    if (isEmpty || inScalar || keyColumn < 0) continue
    at = flowEnd(text, start)
    const value = text
      .slice(start, at)
      .replace(/\n( *)(?=[^\r\n])/g, (_, spaces) => `\n${spaces.padEnd(keyColumn + 1)}`)
    result += text.slice(copied, start) + value
    copied = at
  }
  return result + text.slice(copied)
}
