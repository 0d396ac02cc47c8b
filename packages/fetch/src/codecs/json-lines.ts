import type { StreamReader } from '../route.ts'
import { lineStream, streamReader } from './line-stream.ts'

const recordSeparator = '\x1e'

/** How many more brackets a line of JSON opens than it closes. No JSON string spans lines. */
function opened(line: string): number {
  let depth = 0
  let inString = false
  for (let index = 0; index < line.length; index++) {
    const char = line[index]
    if (char === '"') inString = !inString
    else if (inString) index += char === '\\' ? 1 : 0
    else if (char === '{' || char === '[') depth++
    else if (char === '}' || char === ']') depth--
  }
  return depth
}

/** Reads NDJSON, JSON Lines and JSON text sequences. */
export const jsonLines: StreamReader = streamReader((context) => {
  let record = ''
  let depth = 0
  return lineStream(context, /\n/, {
    keepsRest: true,
    held: () => record.length,
    line(text, last) {
      const starts = text.startsWith(recordSeparator)
      if (starts && depth > 0) throw context.malformed(record)
      record += starts ? text.replaceAll(recordSeparator, '') : text
      // Only a sequence's record may span lines, and an indented object, which grpc-gateway can be set to write.
      if (starts || depth > 0 || text === '{') depth += opened(text)
      if (depth > 0 && !last) {
        record += '\n'
        return undefined
      }
      const whole = record
      record = ''
      if (!whole.trim()) return undefined
      return { value: context.accept(context.parse(whole), whole) }
    },
  })
})
