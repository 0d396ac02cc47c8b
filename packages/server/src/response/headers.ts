import type { ResponseHeader } from '@specwire/generator/model'
import { isRecord } from '../values/members.ts'
import { textOf } from './encode.ts'

export function headerText(value: unknown, { mediaType, explode }: Partial<ResponseHeader>): string {
  if (mediaType) return textOf(value)
  if (!isRecord(value)) return [value ?? []].flat().map(textOf).join()
  return Object.entries(value)
    .map(([key, member]) => key + (explode ? '=' : ',') + textOf(member))
    .join()
}

/** The headers of a reply, each in its declared style. */
export function headersOf(given: Record<string, unknown> | Headers | undefined, declared: ResponseHeader[]): Headers {
  if (!given || Symbol.iterator in given) return new Headers(given as Headers | undefined)
  const headers = new Headers()
  for (const [name, value] of Object.entries(given)) {
    if (value == null) continue
    const lowerName = name.toLowerCase()
    const header = declared.find((each) => each.name.toLowerCase() === lowerName) ?? {}
    // Each cookie needs a line of its own, and a date has HTTP's form.
    for (const one of lowerName === 'set-cookie' ? [value].flat() : [value])
      headers.append(name, one instanceof Date ? one.toUTCString() : headerText(one, header))
  }
  return headers
}
