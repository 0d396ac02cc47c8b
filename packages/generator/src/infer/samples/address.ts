import { percentDecode } from '../../read/json-value.ts'
import type { Exchange, Pairs } from './exchange.ts'

/** What a URL and the request's headers say of an exchange. */
export function addressOf(url: URL, headers: Pairs): Pick<Exchange, 'server' | 'segments' | 'query' | 'headers'> {
  const named: Pairs = headers.map(([name, value]) => [name.toLowerCase(), value])
  if (url.username || url.password) {
    const pair = `${percentDecode(url.username)}:${percentDecode(url.password)}`
    named.push(['authorization', `Basic ${Buffer.from(pair).toString('base64')}`])
  }
  // With no `=`, a word of the query may as well be a value as a name.
  const assignments = url.search.split(/^\?|&/).filter((part) => part.includes('='))
  return {
    server: url.origin,
    // Servlets put the session behind a semicolon.
    segments: url.pathname
      .split('/')
      .slice(1)
      .map((segment) => percentDecode(segment.replace(/;.*/, ''))),
    query: [...new URLSearchParams(assignments.join('&'))],
    headers: named,
  }
}
