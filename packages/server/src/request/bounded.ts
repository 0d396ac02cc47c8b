// Reads the pieces of a request, and stops at the limits.
import type { Limits } from '../limits.ts'
import { Refusal } from '../problem.ts'

/** Takes no more from the sender than `limit` and the chunk that passes it. */
export async function readBytes(request: Request, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  if (request.bodyUsed)
    throw new TypeError("The request's body has been read already. Mount the handler before any body parser.")
  const tooLarge = (): Refusal => new Refusal(413, `The body is larger than ${limit} bytes.`)
  if (Number(request.headers.get('content-length')) > limit) throw tooLarge()
  const reader = request.body?.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw new Refusal(400, 'The body broke off.')
    })
    if (done) break
    size += value.length
    // To cancel the stream would close the connection in some runtimes, and the sender would miss the answer.
    if (size > limit) throw tooLarge()
    chunks.push(value)
  }
  if (chunks.length === 1) return chunks[0] as Uint8Array<ArrayBuffer>
  const bytes = new Uint8Array(size)
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

const tooDeep = (depth: number): Refusal => new Refusal(400, `A value is nested more than ${depth} levels deep.`)

/** Counting is much quicker than scanning, and settles it for most texts. */
function hasMoreBrackets(text: string, most: number): boolean {
  let count = 0
  for (const bracket of '[{') {
    for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1)) if (++count > most) return true
  }
  return false
}

function isDeeper(text: string, depth: number): boolean {
  let level = 0
  let isInString = false
  for (let index = 0; index < text.length; index++) {
    const char = text[index]
    if (isInString) {
      if (char === '\\') index++
      else if (char === '"') isInString = false
    } else if (char === '"') isInString = true
    else if (char === ']' || char === '}') level--
    else if ((char === '[' || char === '{') && ++level > depth) return true
  }
  return false
}

/** Nothing is built of a text that is nested too deeply. */
export function parseJson(text: string, { depth }: Limits): unknown {
  if (hasMoreBrackets(text, depth) && isDeeper(text, depth)) throw tooDeep(depth)
  return JSON.parse(text)
}

/** The value of a text that may be JSON, or undefined. */
export function jsonIn(text: string, limits: Limits): unknown {
  try {
    return parseJson(text, limits)
  } catch (error) {
    if (error instanceof Refusal) throw error
    return undefined
  }
}

export function checkFieldCount(count: number, { fields }: Limits): void {
  if (count > fields) throw new Refusal(400, `There are more than ${fields} fields.`)
}

/** Gives a field's name back, unless its brackets go too deep. */
export function checkedName(name: string, { depth }: Limits): string {
  if (name.length > depth && name.split('[').length > depth) throw tooDeep(depth)
  return name
}
