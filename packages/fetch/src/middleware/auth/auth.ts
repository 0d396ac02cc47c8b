import { isFrameworkSignal } from '../../errors/framework-signal.ts'
import { isUnreachable } from '../../errors/outage.ts'
import { unmemoized, untilAbort } from '../../http/abort.ts'
import { isReplayable } from '../../http/request-facts.ts'
import { discard } from '../../http/snapshot.ts'
import type { ApiRequest, Middleware } from '../../request.ts'
import type { At, ServerName, ServerTypes } from '../../types/registry.ts'
import { transparent } from '../sharing/postpone.ts'
import { type Credential, canRefresh, choose, type Grant, type Login, signed, type TokenSource } from './grants.ts'
import { refresher } from './refresh.ts'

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

/** Sends each operation the credentials that its `security` asks for, by the names of the document's schemes. */
export function auth(credentials: Credentials): Middleware {
  const byName = new Map(Object.entries(credentials as Record<string, Credential>))
  const { renew, isCalling } = refresher()

  const middleware: Middleware = async (request, next) => {
    if (request.context.auth === false) return next(request)
    const send = (grants: Grant[], signal: ApiRequest['signal']): Promise<Response> => {
      const outgoing = { ...signed(request, grants), signal }
      request.onSigned?.(outgoing)
      return next(outgoing)
    }
    const mayRefresh = !isCalling()
    const grants = await untilAbort(choose(request, byName), request.signal)
    const response = await send(grants, request.signal)
    if (response.status !== 401 || !mayRefresh || !grants.some(canRefresh)) return response
    let fresh: Grant[]
    try {
      const renewed = grants.map((grant) => (canRefresh(grant) ? renew(grant, request) : grant))
      fresh = await untilAbort(Promise.all(renewed), request.signal)
    } catch (error) {
      // A refusal to refresh means that the 401 stands. An outage must not look like being signed out.
      if (!request.signal?.aborted && !isUnreachable(error) && !isFrameworkSignal(error)) return response
      discard(response)
      throw error
    }
    if (!isReplayable(request) || !fresh.every(({ token }) => token)) return response
    discard(response)
    return send(fresh, unmemoized(request.signal))
  }

  const sign = async (request: ApiRequest): Promise<ApiRequest> =>
    request.context.auth === false ? request : signed(request, await choose(request, byName))
  return transparent(middleware, { sign })
}
