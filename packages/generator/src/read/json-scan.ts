export const quote = 0x22
export const backslash = 0x5c
const slash = 0x2f
const comma = 0x2c
export const opens = (code: number): boolean => code === 0x7b || code === 0x5b
export const closes = (code: number): boolean => code === 0x7d || code === 0x5d

/** The offset of the quote that ends the string at `start`. */
function stringEnd(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let before = at - 1
    while (text.charCodeAt(before) === backslash) before--
    if ((at - before) % 2 === 1) return at
  }
  return text.length
}

/** The offset of the last character of the comment at `start`. */
function commentEnd(text: string, start: number): number {
  const isBlock = text[start + 1] === '*'
  if (!isBlock && text[start + 1] !== '/') return start
  const end = text.indexOf(isBlock ? '*/' : '\n', start + 2)
  return end === -1 ? text.length : end + (isBlock ? 1 : -1)
}

/** Where the text first nests deeper than `limit`. It is checked before parsing, which would use memory for each level. */
export function tooDeepAt(text: string, limit: number): number | undefined {
  let depth = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code <= 0x20) continue
    if (code === quote) at = stringEnd(text, at)
    else if (opens(code) && ++depth > limit) return at
    else if (closes(code)) depth--
    else if (code === slash) at = commentEnd(text, at)
  }
  return undefined
}

/** The text with its comments and trailing commas turned into spaces, so that offsets stay. */
export function withoutComments(text: string): string {
  const blanks: [number, number][] = []
  let lastComma = -1
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    const end = code === slash ? commentEnd(text, at) : at
    if (end > at) blanks.push([at, end + 1])
    else if (code > 0x20) {
      if (closes(code) && lastComma >= 0) blanks.push([lastComma, lastComma + 1])
      lastComma = code === comma ? at : -1
    }
    at = code === quote ? stringEnd(text, at) : end
  }
  let result = ''
  for (const [start, end] of blanks.sort((a, b) => a[0] - b[0])) {
    result += text.slice(result.length, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ')
  }
  return result + text.slice(result.length)
}

/** Python writes NaN and Infinity into JSON. As a bound or a default they say nothing, and so become null. */
export function withoutNonFinite(text: string): string {
  const token = /"|-?Infinity|NaN/g
  let result = ''
  let copied = 0
  for (let match = token.exec(text); match; match = token.exec(text)) {
    if (match[0] === '"') token.lastIndex = stringEnd(text, match.index) + 1
    else {
      result += text.slice(copied, match.index) + 'null'.padEnd(match[0].length)
      copied = token.lastIndex
    }
  }
  return result + text.slice(copied)
}

export interface Member {
  /** Where its key starts, or its value in an array. */
  at: number
  /** Where its value opens and closes, if that is an object or an array. */
  opensAt?: number
  closesAt?: number
}

/** The members of the object or array that opens at `start`, in valid JSON. */
export function membersAt(text: string, start: number): Map<string, Member> {
  const members = new Map<string, Member>()
  let current: Member | undefined
  for (let at = start + 1, depth = 1; depth > 0 && at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code <= 0x20) continue
    const end = code === quote ? stringEnd(text, at) : at
    if (depth === 1 && code === comma) current = undefined
    else if (depth === 1 && !current && !closes(code)) {
      current = { at }
      members.set(text[start] === '{' ? JSON.parse(text.slice(at, end + 1)) : String(members.size), current)
    }
    if (opens(code) && depth++ === 1 && current) current.opensAt = at
    else if (closes(code) && --depth === 1 && current) current.closesAt = at
    at = end
  }
  return members
}
