import type { StreamReader } from '../route.ts'
import { lineStream, type StreamContext, streamReader } from './line-stream.ts'
import { own } from './values.ts'

/** What an event's `data` is. `mixed` is JSON where it parses, and else text. */
export type DataFormat = 'text' | 'json' | 'mixed'

function decode(text: string, format: DataFormat, context: StreamContext): unknown {
  try {
    return format === 'text' ? text : context.parse(text)
  } catch (error) {
    if (format === 'json') throw error
    return text
  }
}

/** Follows "Interpreting an event stream" in the HTML standard. */
function readEvents(context: StreamContext, formatOf: (event: string) => DataFormat): AsyncIterable<unknown> {
  const { position } = context
  let data = ''
  let event = ''
  let { id } = position

  function dispatch(): { value: unknown } | 'end' | undefined {
    const text = data.slice(0, -1)
    const name = event || 'message'
    const format = formatOf(name)
    // An empty `data` line cannot be JSON. Servers send it to keep the connection open.
    const empty = format === 'text' ? !data : !text
    data = event = ''
    // The id of an event that was cut off must not count, or that event would never come again.
    position.id = id
    if (empty) return undefined
    // OpenAI's API, and the many that copy it, end a stream of JSON events this way.
    position.ended = format !== 'text' && text === '[DONE]'
    if (position.ended) return 'end'
    const value = context.accept(decode(text, format, context), text, name)
    const { retry } = position
    return { value: { event: name, data: value, ...(id ? { id } : {}), ...(retry === undefined ? {} : { retry }) } }
  }

  return lineStream(context, /\r\n?|\n/, {
    keepsRest: false,
    held: () => data.length,
    line(text) {
      if (!text) return dispatch()
      const colon = text.indexOf(':')
      const field = colon < 0 ? text : text.slice(0, colon)
      const value = colon < 0 ? '' : text.slice(colon + (text[colon + 1] === ' ' ? 2 : 1))
      if (field === 'data') data += `${value}\n`
      else if (field === 'event') event = value
      else if (field === 'id' && !value.includes('\0')) id = value
      else if (field === 'retry' && /^\d+$/.test(value)) position.retry = Number(value)
      return undefined
    },
  })
}

/** Reads server-sent events whose `data` is text. */
export const textEvents: StreamReader = /* @__PURE__ */ streamReader((context) => readEvents(context, () => 'text'))

/** Reads server-sent events whose `data` is JSON. */
export const jsonEvents: StreamReader = /* @__PURE__ */ streamReader((context) => readEvents(context, () => 'json'))

/** Reads server-sent events whose `data` is JSON where it parses, and else text. */
export const mixedEvents: StreamReader = /* @__PURE__ */ streamReader((context) => readEvents(context, () => 'mixed'))

/** Reads server-sent events whose name says what their `data` is. */
export function namedEvents(formats: Record<string, DataFormat>): StreamReader {
  return streamReader((context) => readEvents(context, (event) => own(formats, event) ?? 'mixed'))
}
