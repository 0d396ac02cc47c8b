import { asString, type JsonObject } from '../read/json-value.ts'
import { readContent, readHeaders } from './content.ts'
import type { Context } from './context.ts'
import type { NormalMedia, NormalResponse } from './document.ts'

export function readResponses(
  operation: JsonObject,
  owner: string,
  context: Context,
  contentOf: (response: JsonObject, status: string) => NormalMedia[],
): NormalResponse[] {
  const responses = context.references.follow(operation.responses, owner) ?? {}
  const read: NormalResponse[] = []
  for (const key of Object.keys(responses)) {
    const status = key.toLowerCase() === 'default' ? 'default' : key.toUpperCase()
    if (!/^(?:[1-5](?:\d\d|XX)|default)$/.test(status)) {
      const message = `${owner} has the response ${key}, which is left out. Use a status, a range such as 4XX, or default.`
      if (!key.startsWith('x-')) context.warn('invalid-operation', message, responses, key)
      continue
    }
    const raw = context.references.follow(responses[key] ?? {}, owner)
    // A response behind a dead reference may hold anything.
    const content = raw ? contentOf(raw, status) : readContent({ content: { '*/*': {} } }, owner, context)
    const headers = readHeaders(raw ?? {}, owner, context)
    read.push({ status, description: asString(raw?.description), content, headers, source: raw ?? responses })
  }
  return read
}
