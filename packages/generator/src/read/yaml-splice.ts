import { isUtf8 } from 'node:buffer'
import { type Edit, findEdit, replaced } from './edit.ts'
import { isObject, type JsonObject, member } from './json-value.ts'
import { limits } from './limits.ts'
import { parseYamlPart } from './yaml.ts'

export { createYamlOffsets } from './yaml.ts'

/** A file of plain YAML in UTF-8, and its value, which nothing has changed. */
export interface LastYaml {
  bytes: Buffer
  value: unknown
}

/** A key on a line of its own, with the lines below it. */
interface Entry {
  keys: string[]
  indent: number
  start: number
  end: number
}

/** As deep as one schema or one operation. */
const deepestEntry = 3

/** A key that is spelt as it is meant, in ASCII, with nothing after it. */
const keyLine = /^ *(?:([\w/$][\w/${}.-]*)|'([ -&(-~]*)'|"([ !#-[\]-~]*)"): *\r?$/

/** The lines before `offset` that are indented less than all that follow them, outermost first. */
function linesAbove(text: string, offset: number): { line: string; indent: number; start: number }[] {
  const found = []
  let least = Number.POSITIVE_INFINITY
  for (let end = text.lastIndexOf('\n', offset - 1); end > 0 && least > 0; ) {
    const start = text.lastIndexOf('\n', end - 1) + 1
    let indent = 0
    while (indent < least && text[start + indent] === ' ') indent++
    if (indent < least && !'#\r\n'.includes(text.charAt(start + indent))) {
      found.push({ line: text.slice(start, end), indent, start })
      least = indent
    }
    end = start - 1
  }
  return least === 0 ? found.reverse() : []
}

/** Where the first line after `start` begins that has content and is indented by no more than `indent`. */
function endOfEntry(text: string, start: number, indent: number): number {
  const next = new RegExp(`\\n {0,${indent}}[^ \\t#\\r\\n]`, 'g')
  next.lastIndex = start
  return (next.exec(text)?.index ?? text.length - 1) + 1
}

/** The innermost entry that holds all of the edit below its key. */
function entryAround(text: string, edit: Edit): Entry | undefined {
  const above: Omit<Entry, 'end'>[] = []
  for (const { line, indent, start } of linesAbove(text, edit.start).slice(0, deepestEntry)) {
    const match = keyLine.exec(line)
    const key = match?.[1] ?? match?.[2] ?? match?.[3]
    if (key === undefined) break
    above.push({ keys: [...(above.at(-1)?.keys ?? []), key], indent, start })
  }
  for (const entry of above.reverse()) {
    const end = endOfEntry(text, entry.start, entry.indent)
    if (end >= edit.end) return { ...entry, end }
  }
  return undefined
}

/** The block mapping below the entry's key. Undefined where these bytes may mean another thing within the file. */
function parseEntry(bytes: Buffer, { keys, indent }: Entry): JsonObject | undefined {
  const text = bytes.toString()
  const isWhole = isUtf8(bytes) && text.endsWith('\n') && endOfEntry(text, 0, indent) === text.length
  // Flow style has other rules, and may have opened above.
  const isBlock = /^.*\r?\n(?: *(?:#.*)?\r?\n)* *[\w/$'"]/.test(text)
  // What a tab means depends on the lines around it.
  const parsed = isWhole && isBlock && !/^ *\t/m.test(text) ? parseYamlPart(text, limits.nesting / 2) : undefined
  const value = member(parsed, keys.at(-1) ?? '')
  return isObject(value) ? value : undefined
}

/**
 * Reads `bytes` by parsing just the entry that holds all of the edit, which indentation shows. Everything outside it is
 * shared with the last value. Undefined where the whole file has to be parsed.
 */
export function spliceYaml(last: LastYaml, bytes: Buffer): LastYaml | undefined {
  const edit = findEdit(last.bytes, bytes)
  // In Latin-1 an offset counts bytes.
  const entry = entryAround(last.bytes.toString('latin1'), edit)
  if (!entry) return undefined
  const { keys, start, end } = entry
  // Lines that only look like an entry, such as those of a long text, do not give what the last value has there.
  const before = parseEntry(last.bytes.subarray(start, end), entry)
  if (!before || JSON.stringify(before) !== JSON.stringify(keys.reduce(member, last.value))) return undefined
  const after = parseEntry(bytes.subarray(start, end + edit.growth), entry)
  return after && { bytes, value: replaced(last.value, keys, after) }
}
