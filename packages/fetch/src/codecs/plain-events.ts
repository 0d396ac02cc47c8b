import type { StreamReader } from '../route.ts'

/**
 * Reads server-sent events that the document does not declare: `data` is JSON where it parses, and else text.
 * Any call may ask for them, so every whole table brings this, and it does less than the codec of a declared stream.
 */
export const plainEvents: StreamReader = async function* ({ json, context }, response, broken, malformed) {
  const reader = response.body?.getReader()
  const decoder = new TextDecoder()
  let rest = ''
  let fields: { event: string; data?: string; id?: string } = { event: '' }
  try {
    while (reader) {
      const { done, value } = await reader.read().catch(broken)
      if (done) return
      // A carriage return at the end of a chunk may be half of a line break.
      const lines = (rest + decoder.decode(value, { stream: true })).split(/\r?\n|\r(?!$)/)
      rest = lines.pop() as string
      for (const line of lines) {
        const [, name, text = ''] = /^(event|data|id)(?:: ?(.*))?$/s.exec(line) ?? []
        if (name) fields[name as 'id'] = name === 'data' && 'data' in fields ? `${fields.data}\n${text}` : text
        if (line) continue
        let { event, data, ...kept }: { event: string; data?: unknown } = fields
        fields = { ...kept, event: '' }
        if (data === undefined) continue
        try {
          data = json.parse(data as string)
        } catch {}
        yield { ...kept, event: event || 'message', data }
      }
      if (rest.length + (fields.data?.length ?? 0) > (context.maxItemSize ?? 2 ** 24)) throw malformed(rest)
    }
  } finally {
    reader?.cancel().catch(() => {})
  }
}
