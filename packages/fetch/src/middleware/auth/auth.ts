import { toBase64 } from '../../bytes/base64.ts'
import { isUnreachable } from '../../errors/outage.ts'
import { unmemoized, untilAbort } from '../../http/abort.ts'
import { headersOf, isReplayable, queryOf } from '../../http/request-facts.ts'
import { discard } from '../../http/snapshot.ts'
import type { ApiRequest, Middleware } from '../../request.ts'
import type { Scheme } from '../../route.ts'
import type { At, ServerName, ServerTypes } from '../../types/registry.ts'
import { builtIn } from '../sharing/built-in.ts'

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

interface Login {
  username: string
  password: string
}

type Credential = string | Login | TokenSource | undefined

type Schemes = ServerTypes<ServerName>['security']

type NamesIn<Each> = Each extends unknown ? keyof Each : never

type KindIn<Each, Name> = Each extends unknown ? At<Each, Name> : never

/** By the scheme names of all servers, since middleware does not know its client. */
type Credentials = {
  [Name in NamesIn<Schemes>]?:
    | ('basic' extends KindIn<Schemes, Name> ? Login : never)
    | string
    | TokenSource
    | undefined
}

/** Middleware that can say which credentials it would add, so that `cache` and `dedupe` can tell users apart. */
export type Signing = Middleware & { sign?(request: ApiRequest): Promise<ApiRequest> }

/** One scheme of the alternative that a request uses. */
interface Grant {
  name: string
  scheme: Scheme
  scopes: string[]
  credential: NonNullable<Credential>
  token: string | undefined
}

function carries(request: ApiRequest, { in: place, name }: Scheme): boolean {
  if (place === 'query') return queryOf(request.url).has(name)
  if (place !== 'cookie') return place === 'tls' || name in headersOf(request)
  return (headersOf(request).cookie ?? '').split(/;\s*/).some((pair) => pair.startsWith(`${name}=`))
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

async function tokenOf(
  credential: Grant['credential'],
  scopes: string[],
  request: ApiRequest,
): Promise<string | undefined> {
  if (typeof credential === 'string') return credential || undefined
  if ('token' in credential) return (await credential.token({ scopes, request })) || undefined
  return toBase64(new TextEncoder().encode(`${credential.username}:${credential.password}`))
}

const canRefresh = ({ credential }: Grant): boolean => typeof credential === 'object' && 'refresh' in credential

/** The first alternative that can be met. Failing that, with no tokens, the first that a refresh might meet. */
async function choose(request: ApiRequest, credentials: Map<string, Credential>): Promise<Grant[]> {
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

const signed = (request: ApiRequest, grants: Grant[]): ApiRequest =>
  grants.length > 0 && grants.every(({ token }) => token) ? withGrants(request, grants) : request

/** Sends each operation the credentials that its `security` asks for, by the names of the document's schemes. */
export function auth(credentials: Credentials): Middleware {
  const byName = new Map(Object.entries(credentials as Record<string, Credential>))
  // By the token that was refused, so that on a server one user never gets another's new token.
  const refreshes = new Map<unknown, Map<string | undefined, Promise<unknown>>>()
  let insideRefresh = false

  async function renewed(grant: Grant, request: ApiRequest): Promise<Grant> {
    if (!canRefresh(grant)) return grant
    const { scopes, token: refused } = grant
    const source = grant.credential as Required<TokenSource>
    const running = refreshes.get(source) ?? new Map<string | undefined, Promise<unknown>>()
    refreshes.set(source, running)
    let refresh = running.get(refused)
    // A 401 that comes late, after the refresh, only needs the new token.
    const current = refresh ? refused : await tokenOf(source, scopes, request)
    if (current && current !== refused) return { ...grant, token: current }
    refresh ??= running.get(refused)
    const leads = !refresh
    if (!refresh) {
      insideRefresh = true
      refresh = (async () => source.refresh({ scopes, request, token: refused }))().finally(() =>
        running.delete(refused),
      )
      insideRefresh = false
      running.set(refused, refresh)
    }
    const given = await refresh
    const mine = typeof given === 'string' && (leads || refused !== undefined)
    return { ...grant, token: mine ? given : await tokenOf(source, scopes, request) }
  }

  const middleware: Middleware = async (request, next) => {
    if (request.context.auth === false) return next(request)
    // A call that refresh() itself makes would wait for ever on that same refresh.
    const mayRefresh = !insideRefresh
    const grants = await untilAbort(choose(request, byName), request.signal)
    const response = await next(signed(request, grants))
    if (response.status !== 401 || !mayRefresh || !grants.some(canRefresh)) return response
    let fresh: Grant[]
    try {
      fresh = await untilAbort(Promise.all(grants.map((grant) => renewed(grant, request))), request.signal)
    } catch (error) {
      // A refusal to refresh means that the 401 stands. An outage must not look like being signed out.
      if (!request.signal?.aborted && !isUnreachable(error)) return response
      discard(response)
      throw error
    }
    if (!isReplayable(request) || !fresh.every(({ token }) => token)) return response
    discard(response)
    return next({ ...withGrants(request, fresh), signal: unmemoized(request.signal) })
  }

  const sign = async (request: ApiRequest): Promise<ApiRequest> =>
    request.context.auth === false ? request : signed(request, await choose(request, byName))
  return Object.assign(builtIn(middleware), { sign })
}
