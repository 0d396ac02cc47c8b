import { looksSecret } from '../../model/credentials.ts'
import { isObject } from '../../read/json-value.ts'
import type { Exchange } from '../samples/exchange.ts'
import { wordsOf } from './spelling.ts'

/** The strings that the samples hold as values. A name that equals one may be that value in another place. */
export interface KnownValues {
  isValue(text: string): boolean
  /** It stands under a key such as `id`, `slug` or `username`, or is a credential. */
  isIdentifier(text: string): boolean
  /** It stands under a key such as `name` or `displayName`. */
  isName(text: string): boolean
  isCredential(text: string): boolean
  /** A body holds it, and in quotes. */
  isQuoted(text: string): boolean
}

const identifying = /^(?:id|uuid|guid|slug|login|username|handle|nickname|tenant|subdomain|workspace|sku)s?$/
/** A shorter one, such as a cookie's `en` or `true`, would be met by chance. */
const shortestCredential = 8

export function isIdentifyingKey(key: string): boolean {
  const words = wordsOf(key)
  return identifying.test(words.at(-1) ?? '') || identifying.test(words.join(''))
}

export function collectValues(exchanges: Exchange[]): KnownValues {
  const [values, identifiers, credentials] = [new Set<string>(), new Set<string>(), new Set<string>()]
  const names = new Set<string>()
  const setsByKey = new Map<string, Set<string>[]>()

  function note(key: string, value: unknown): void {
    if (Array.isArray(value)) for (const item of value) note(key, item)
    else if (isObject(value)) for (const [name, inner] of Object.entries(value)) note(name, inner)
    else if (typeof value === 'string' && value.length <= 256) {
      const sets = setsByKey.get(key) ?? [
        values,
        ...(isIdentifyingKey(key) ? [identifiers] : []),
        ...(/name$/i.test(key) ? [names] : []),
        ...(looksSecret(key) ? [credentials] : []),
      ]
      setsByKey.set(key, sets)
      for (const set of sets) set.add(value.toLowerCase())
    }
  }

  for (const { request, response } of exchanges) note('', [request?.values, response?.values])
  const quoted = new Set(values)
  for (const { query, headers } of exchanges) {
    for (const [name, value] of query) note(name, value)
    for (const [name, value] of headers) {
      if (looksSecret(name)) note('secret', value.replace(/(?:^|; *)[^=; ]+=(?=[^=])/g, ' ').split(' '))
      if (name.startsWith('x-')) note(name, value)
      if (name !== 'authorization' || !/^basic /i.test(value)) continue
      const [username, ...password] = Buffer.from(value.slice(6), 'base64').toString().split(':')
      note('', { username, password: password.join(':') })
    }
  }

  // `password` is a password in many a test, and `refresh_token` is a grant's type.
  const isCredential = (text: string): boolean =>
    text.length >= shortestCredential && credentials.has(text.toLowerCase()) && !looksSecret(text)
  return {
    isValue: (text) => values.has(text.toLowerCase()),
    isIdentifier: (text) => identifiers.has(text.toLowerCase()) || isCredential(text),
    isName: (text) => names.has(text.toLowerCase()),
    isCredential,
    isQuoted: (text) => quoted.has(text),
  }
}
