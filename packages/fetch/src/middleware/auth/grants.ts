import { toBase64 } from '../../bytes/base64.ts'
import { cookieNamesOf, headersOf, queryOf } from '../../http/request-facts.ts'
import type { ApiRequest } from '../../request.ts'
import type { Scheme } from '../../route.ts'

export interface TokenRequest {
  /** The scopes that the operation asks for. */
  scopes: string[]
  /** The call that needs the token. On a server, its `context` can say whose it is. */
  request: ApiRequest
}

type Token = string | null | undefined

export interface TokenSource {
  /** Called for each request. With no token, the operation's next alternative is tried. */
  token(request: TokenRequest): Token | Promise<Token>
  /** Called after a 401, once for all the calls that were refused with the same token. It may give the new one. */
  refresh?(request: TokenRequest & { token: string | undefined }): unknown
}

export interface Login {
  username: string
  password: string
}

export type Credential = string | Login | TokenSource | undefined

/** One scheme of the alternative that a request uses. */
export interface Grant {
  name: string
  scheme: Scheme
  scopes: string[]
  credential: NonNullable<Credential>
  token: string | undefined
}

function carries(request: ApiRequest, { in: place, name }: Scheme): boolean {
  if (place === 'query') return queryOf(request.url).has(name)
  if (place !== 'cookie') return place === 'tls' || name in headersOf(request)
  return cookieNamesOf(request).includes(name)
}

function withGrants(request: ApiRequest, grants: Grant[]): ApiRequest {
  const headers = headersOf(request)
  let { url } = request
  for (const { name, scheme, token } of grants) {
    if (!token) continue
    if (scheme.in === 'query') {
      url += `${url.includes('?') ? '&' : '?'}${encodeURIComponent(scheme.name)}=${encodeURIComponent(token)}`
      continue
    }
    if (/[^ -\xff]/.test(token) || (scheme.in === 'cookie' && token.includes(';'))) {
      throw new TypeError(`${request.operation}: the credential for ${name} has a character that a header cannot carry`)
    }
    if (scheme.in === 'cookie') headers.cookie = `${headers.cookie ? `${headers.cookie}; ` : ''}${scheme.name}=${token}`
    else {
      const prefixed = !scheme.prefix || token.toLowerCase().startsWith(`${scheme.prefix.toLowerCase()} `)
      headers[scheme.name] = prefixed ? token : `${scheme.prefix} ${token}`
    }
  }
  return { ...request, url, headers }
}

export async function tokenOf(
  credential: Grant['credential'],
  scopes: string[],
  request: ApiRequest,
): Promise<string | undefined> {
  if (typeof credential === 'string') return credential || undefined
  if ('token' in credential) return (await credential.token({ scopes, request })) || undefined
  return toBase64(new TextEncoder().encode(`${credential.username}:${credential.password}`))
}

export const canRefresh = ({ credential }: Grant): boolean => typeof credential === 'object' && 'refresh' in credential

/** The first alternative that can be met. Failing that, with no tokens, the first that a refresh might meet. */
export async function choose(request: ApiRequest, credentials: Map<string, Credential>): Promise<Grant[]> {
  const { route, server } = request
  if (!server) throw new Error(`${request.operation}: auth() needs the route table, which says where credentials go`)
  const schemes = new Map(Object.entries(server.schemes ?? {}))
  // An empty alternative makes credentials optional. They are still sent where there are some.
  const alternatives = (route.security ?? server.security ?? [])
    .map((alternative) => Object.entries(alternative))
    .filter((entries) => entries.length > 0 && entries.every(([name]) => schemes.has(name)))
    .map((entries) => entries.map(([name, scopes]) => ({ name, scopes, scheme: schemes.get(name) as Scheme })))
  // The caller's own credentials win, and nothing is sent beside them.
  const given = (needs: { scheme: Scheme }[]): boolean =>
    needs.some(({ scheme }) => scheme.in !== 'tls') && needs.every(({ scheme }) => carries(request, scheme))
  if (alternatives.some(given)) return []

  let hopeful: Grant[] | undefined
  for (const alternative of alternatives) {
    const needs = alternative.filter(({ scheme }) => !carries(request, scheme))
    // A browser adds its own cookies, so a cookie that is not configured need not hold up the rest of a combination.
    const wanted = needs.filter(
      ({ name, scheme }) => credentials.get(name) || scheme.in !== 'cookie' || !('document' in globalThis),
    )
    if (wanted.length === 0 || !wanted.every(({ name }) => credentials.get(name))) continue
    const grants: Grant[] = []
    for (const need of wanted) {
      const credential = credentials.get(need.name) as Grant['credential']
      grants.push({ ...need, credential, token: await tokenOf(credential, need.scopes, request) })
    }
    if (grants.every(({ token }) => token)) return grants
    if (grants.every((grant) => grant.token || canRefresh(grant))) hopeful ??= grants
  }
  return hopeful ?? []
}

/** A combination is sent whole or not at all. */
export const signed = (request: ApiRequest, grants: Grant[]): ApiRequest =>
  grants.length > 0 && grants.every(({ token }) => token) ? withGrants(request, grants) : request
