import type { RequestBody } from '../route.ts'
import type { JsonCodec } from '../types/settings.ts'

/** Gives a body of one media type, and its Content-Type. */
export interface MediaEncoder {
  (body: unknown, type: string, json: JsonCodec): [RequestBody, string]
  /** With the `bodies` option: its first step, from the app's shape to the document's. */
  reshape?(body: unknown): unknown
}

/** A media type without its parameters, in lower case. */
export function essence(type: string): string {
  return type.replace(/;.*/s, '').trim().toLowerCase()
}

/** The declared type that covers `actual`: the same text, else the same essence, else the closest wildcard. */
export function matchType(declared: string[], actual: string): string | undefined {
  if (declared.includes(actual)) return actual
  const wanted = essence(actual)
  for (const pattern of [wanted, wanted.replace(/\/.*/, '/*'), '*/*']) {
    const found = declared.find((type) => essence(type) === pattern)
    if (found) return found
  }
  return undefined
}
