import { isIP } from 'node:net'
import type { KnownValues } from './known-values.ts'
import { isRouteWord } from './route-words.ts'
import { isFieldName, isPathWord } from './spelling.ts'

/** Whether a server's URL has a part that looks like a tenant, an id or a token. */
export function holdsValue(server: string, known: KnownValues): boolean {
  const { hostname, pathname } = new URL(server)
  const isKnown = (word: string): boolean => !isRouteWord(word) && (known.isValue(word) || known.isCredential(word))
  const subdomains = isIP(hostname) ? [] : hostname.split('.').slice(0, -2)
  const basePath = pathname.split('/').filter(Boolean)
  return (
    subdomains.some((label) => !isFieldName(label) || isKnown(label) || label.split('-').some(known.isIdentifier)) ||
    basePath.some((segment) => !isPathWord(segment) || !isRouteWord(segment))
  )
}
