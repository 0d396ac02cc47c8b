import type { StreamReader } from '../route.ts'
import { lineStream, streamReader } from './line-stream.ts'

const recordSeparator = '\x1e'

/** Reads NDJSON, JSON Lines and JSON text sequences. */
export const jsonLines: StreamReader = streamReader((context) => {
  const sequence = /json-seq/i.test(context.response.headers.get('content-type') ?? '')
  let record = ''
  const emit = (value: unknown): { value: unknown } => {
    record = ''
    context.check(value)
    return { value }
  }
  return lineStream(context, /\n/, {
    keepsRest: true,
    held: () => record.length,
    line(text, last) {
      if (!sequence) return text.trim() ? emit(context.parse(text)) : undefined
      // A sequence's record may span lines, so it ends with the first line after which it parses.
      if (record.trim() && text.startsWith(recordSeparator)) throw context.malformed(record)
      record += `${text.replaceAll(recordSeparator, '')}\n`
      if (!record.trim() || (/^\s/.test(text) && !last)) return undefined
      let value: unknown
      try {
        value = context.parse(record)
      } catch {
        if (last) throw context.malformed(record)
        return undefined
      }
      return emit(value)
    },
  })
})
