import { essence } from '../../model/essence.ts'
import { tooDeepAt } from '../../read/json-scan.ts'
import { limits } from '../../read/limits.ts'
import type { Body } from './exchange.ts'

export const isLines = (type: string): boolean => /[/-](?:ndjson|jsonl|jsonlines)$/.test(type)
export const isJson = (type: string): boolean => /[/+]json$/.test(type)
export const isForm = (type: string): boolean => /\/(?:x-www-form-urlencoded|form-data)$/.test(type)

/** Gives `10.0` a fraction. It would be parsed as an integer, where its producer means a float. */
export function keepFloats(json: string): string {
  if (!/\d\.0+\s*(?:[,\]}]|$)/.test(json)) return json
  // A pattern for a whole string would overflow the stack on a long one.
  let isInString = false
  return json.replace(/\\.|"|(?<![\d.])(\d+\.0+)(?![\deE])/g, (token, float) => {
    if (token === '"') isInString = !isInString
    return float && !isInString ? '0.5' : token
  })
}

function jsonValues(text: string): unknown[] {
  try {
    return tooDeepAt(text, limits.nesting) === undefined ? [JSON.parse(keepFloats(text.trim()))] : []
  } catch {
    return []
  }
}

/** A form as an object. A name that comes twice has a list. */
export function fieldsOf(entries: Iterable<[string, unknown]>): Record<string, unknown> {
  const lists = new Map<string, unknown[]>()
  for (const [name, value] of entries) lists.set(name, [...(lists.get(name) ?? []), value])
  return Object.fromEntries(Array.from(lists, ([name, list]) => [name, list.length > 1 ? list : list[0]]))
}

async function formValues(text: string, contentType: string): Promise<unknown[]> {
  try {
    return [fieldsOf(await new Response(text, { headers: { 'content-type': contentType } }).formData())]
  } catch {
    return []
  }
}

/** A type that has more than words and a version in it may hold an id. */
export function mediaTypeOf(contentType: string): string {
  const type = essence(contentType)
  const isPlain = /^(?:application|audio|font|image|multipart|text|video)\/(?:[a-z]+\d?|\d)(?:[.+-](?:[a-z]+\d?|\d))*$/
  if (isPlain.test(type)) return type
  return isJson(type) ? 'application/json' : 'application/octet-stream'
}

export async function readBody(contentType: string, text: string): Promise<Body> {
  const type = mediaTypeOf(contentType)
  if (text === '') return { type, values: [] }
  if (isLines(type)) return { type, values: text.split('\n').flatMap(jsonValues) }
  if (isForm(type)) return { type, values: await formValues(text, contentType) }
  return { type, values: isJson(type) ? jsonValues(text) : [] }
}
