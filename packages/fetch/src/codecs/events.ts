import type { StreamReader } from '../route.ts'
import { lineStream, type StreamContext, streamReader } from './line-stream.ts'

/** Follows "Interpreting an event stream" in the HTML standard. */
function readEvents(context: StreamContext, isJson: boolean): AsyncIterable<unknown> {
  let data = ''
  let event = ''
  let id: string | undefined
  let retry: number | undefined

  function dispatch(): { value: unknown } | 'end' | undefined {
    const text = data.slice(0, -1)
    const name = event || 'message'
    // An empty `data` line cannot be JSON. Servers send it to keep the connection open.
    const empty = isJson ? !text : !data
    data = event = ''
    if (empty) return undefined
    // OpenAI's API, and the many that copy it, end a stream of JSON events this way.
    if (isJson && text === '[DONE]') return 'end'
    const value = isJson ? context.parse(text) : text
    context.check(value)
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
      else if (field === 'retry' && /^\d+$/.test(value)) retry = Number(value)
      return undefined
    },
  })
}

/** Reads server-sent events whose `data` is text. */
export const textEvents: StreamReader = /* @__PURE__ */ streamReader((context) => readEvents(context, false))

/** Reads server-sent events whose `data` is JSON. */
export const jsonEvents: StreamReader = /* @__PURE__ */ streamReader((context) => readEvents(context, true))

/** Reads server-sent events whose `data` is JSON where it parses, and else text. */
export const mixedEvents: StreamReader = /* @__PURE__ */ streamReader((context) => {
  const parse = (text: string): unknown => {
    try {
      return context.parse(text)
    } catch {
      return text
    }
  }
  return readEvents({ ...context, parse }, true)
})
