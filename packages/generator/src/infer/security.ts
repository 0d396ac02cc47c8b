import { convertCase } from '../model/case.ts'
import { looksSecret } from '../model/credentials.ts'
import type { JsonObject } from '../read/json-value.ts'
import type { KnownValues } from './names/known-values.ts'
import { isFieldName } from './names/spelling.ts'
import { type Exchange, isSuccess } from './samples/exchange.ts'

/** Whether a header or a query parameter carries a key to the API, and not a one-time token. */
export function isApiKey(name: string): boolean {
  return looksSecret(name) && /(?:api|subscription).?key$|(?:access|auth|api|private).?token$|^(?:x-)?auth$/i.test(name)
}

/** The schemes that a request shows, by name. */
function schemesOf({ headers, query }: Exchange, known: KnownValues): [string, JsonObject][] {
  const keyIn = (place: string, name: string): [string, JsonObject][] =>
    isFieldName(name) && !known.isCredential(name)
      ? [[convertCase(`${name} ${place}`.replace(/\W/g, ' '), 'camel'), { type: 'apiKey', in: place, name }]]
      : []
  const inHeaders = headers.flatMap(([name, value]): [string, JsonObject][] => {
    if (name !== 'authorization') return isApiKey(name) ? keyIn('header', name) : []
    // Any other first word may be the credential itself.
    const scheme = /^(bearer|basic) /i.exec(value)?.[1]?.toLowerCase()
    return scheme ? [[`${scheme}Auth`, { type: 'http', scheme }]] : keyIn('header', name)
  })
  return [...inHeaders, ...query.flatMap(([name]) => (isApiKey(name) ? keyIn('query', name) : []))]
}

/** Each set of credentials that an operation was called with. Their schemes are added to `schemes`. */
export function securityOf(exchanges: Exchange[], known: KnownValues, schemes: Map<string, JsonObject>): JsonObject[] {
  const accepted = exchanges.some(isSuccess) ? exchanges.filter(isSuccess) : exchanges
  const sets = new Map<string, JsonObject>()
  for (const exchange of accepted) {
    const shown = schemesOf(exchange, known)
    for (const [name, scheme] of shown) schemes.set(name, scheme)
    const names = shown.map(([name]) => name).sort()
    sets.set(names.join(), Object.fromEntries(names.map((name) => [name, []])))
  }
  return sets.size === 1 && sets.has('') ? [] : [...sets.values()]
}
