import type { IncomingMessage } from 'node:http'

export function isLocalName(hostname: string): boolean {
  return /^(localhost|.+\.localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(hostname)
}

const hostnameOf = (url: string): string => (URL.canParse(url) ? new URL(url).hostname : '')

/** A page elsewhere can point its own name at the loopback address. Its requests then carry that name. */
export function hasLocalHost({ headers }: IncomingMessage): boolean {
  return isLocalName(hostnameOf(`http://${headers.host ?? 'localhost'}`))
}

/** The headers that let a local page, or one of `origins`, read an answer. None for any other page. */
export function corsHeaders({ headers }: IncomingMessage, origins: string[]): Record<string, string> {
  const { origin } = headers
  if (origin === undefined || !(isLocalName(hostnameOf(origin)) || origins.includes(origin))) return {}
  const allowed = { 'access-control-allow-origin': origin, 'access-control-allow-credentials': 'true' }
  const method = headers['access-control-request-method']
  if (method === undefined) return allowed
  return {
    ...allowed,
    'access-control-allow-methods': method,
    'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
    'access-control-max-age': '600',
  }
}
