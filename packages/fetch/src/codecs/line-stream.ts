import type { StreamPosition, StreamReader } from '../route.ts'

/** What a reader works with. */
export interface StreamContext {
  response: Response
  maxItemSize: number
  broken(cause: unknown): never
  malformed(text: string): Error
  /** Throws `malformed` for text that is not JSON. */
  parse(text: string): unknown
  /** Gives an item's value in the app's shape, and lets `validate()` see it. */
  accept(value: unknown, text: string, event?: string): unknown
  /** `subscribe` keeps it from one connection to the next. */
  position: StreamPosition
}

export interface LineParser {
  /** Gives the item that this line completes, if any, or `end` to stop reading. */
  line(text: string, last: boolean): { value: unknown } | 'end' | undefined
  /** Whether a last line with no line break counts. */
  keepsRest: boolean
  /** The characters that it holds of an item that is not complete. */
  held(): number
}

export function streamReader(read: (context: StreamContext) => AsyncIterable<unknown>): StreamReader {
  return ({ json, context, hooks, route: { converter } }, response, broken, malformed) =>
    read({
      response,
      maxItemSize: context.maxItemSize ?? 2 ** 24,
      broken,
      malformed,
      parse(text) {
        try {
          return json.parse(text)
        } catch {
          throw malformed(text)
        }
      },
      accept(given, text, event) {
        const value = converter ? converter.received(given, text, response, malformed, event ?? '') : given
        hooks.check?.(value, response, true, event)
        return value
      },
      position: hooks.position ?? {},
    })
}

/** Cuts a body into lines as they arrive, and yields the items that `parser` makes of them. */
export function lineStream(context: StreamContext, breaks: RegExp, parser: LineParser): AsyncIterableIterator<unknown> {
  const { response, maxItemSize: limit } = context
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  let left = false

  function refuseIfLong(text: string): void {
    if (text.length + parser.held() <= limit) return
    const error = context.malformed(text)
    error.message += `. An item is longer than ${limit} characters. Raise context.maxItemSize to take it.`
    throw error
  }

  async function close(): Promise<void> {
    left = true
    await (reader ?? response.body)?.cancel().catch(() => {})
  }

  async function* chunks(): AsyncGenerator<[text: string, done: boolean]> {
    // React Native's Response has no stream, and comes only once its body is whole.
    if (response.body === undefined) return yield [await response.text().catch(context.broken), true]
    reader = response.body?.getReader()
    const decoder = new TextDecoder()
    while (reader) {
      const { done, value } = await reader.read().catch(context.broken)
      yield [decoder.decode(value, { stream: !done }), done]
    }
  }

  async function* read(): AsyncGenerator<unknown> {
    let rest = ''
    let afterReturn = false
    try {
      for await (const [text, done] of chunks()) {
        if (left) return
        // A CRLF that falls across two chunks is one line break.
        const lines: string[] = (afterReturn && text[0] === '\n' ? text.slice(1) : text).split(breaks)
        if (text) afterReturn = text.endsWith('\r') && lines.at(-1) === ''
        lines[0] = rest + lines[0]
        rest = done && parser.keepsRest ? '' : (lines.pop() as string)
        for (const line of lines) {
          refuseIfLong(line)
          const item = parser.line(line, done)
          if (item === 'end') return
          if (item) yield item.value
        }
        if (done) return
        refuseIfLong(rest)
      }
    } finally {
      await close()
    }
  }

  const items = read()
  return {
    next: () => items.next(),
    // A generator alone would not close a stream that it never started, nor one that it is waiting on.
    return: () => close().then(() => items.return(undefined)),
    [Symbol.asyncIterator]() {
      return this
    },
  }
}
