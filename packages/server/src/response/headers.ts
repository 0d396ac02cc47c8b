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

/** The headers of a reply, each in its declared style, with its name in lower case. */
export function headersOf(
  given: Record<string, unknown> | Headers = {},
  declared: ResponseHeader[] = [],
): [string, string][] {
  if (Symbol.iterator in given) return [...(given as Headers)]
  return Object.entries(given).flatMap(([spelt, value]) => {
    const name = spelt.toLowerCase()
    const header = declared.find((each) => each.name.toLowerCase() === name) ?? {}
    // Each cookie needs a line of its own, and a date has HTTP's form.
    const values = value == null ? [] : name === 'set-cookie' ? [value].flat() : [value]
    return values.map((one): [string, string] => [
      name,
      one instanceof Date ? one.toUTCString() : headerText(one, header),
    ])
  })
}
