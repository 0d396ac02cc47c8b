import { headersOf } from '../../http/request-facts.ts'
import type { ApiRequest } from '../../request.ts'
import { ownKeysOf } from '../own-context.ts'
import { type Grant, type TokenSource, tokenOf } from './grants.ts'

interface Refresh {
  grant: Grant
  request: ApiRequest
  given: Promise<unknown>
}

export interface Refresher {
  /** The grant with a token in place of the one that was refused. */
  renew(grant: Grant, request: ApiRequest): Promise<Grant>
  /** Whether a `refresh` is calling the client right now. Such a call would wait for ever on that same refresh. */
  isCalling(): boolean
}

/** Calls that differ in this are not known to be one user's. Calls that do not may still be two users'. */
function lookAlike(a: ApiRequest, b: ApiRequest): boolean {
  const keys = [...ownKeysOf(a.context), ...ownKeysOf(b.context)]
  return headersOf(a).cookie === headersOf(b).cookie && keys.every((key) => a.context[key] === b.context[key])
}

/** Runs one refresh for all the calls that were refused with the same token, and never one user's for another. */
export function refresher(): Refresher {
  const running = new Set<Refresh>()
  let calling = false

  function start(grant: Grant, request: ApiRequest): Refresh {
    const { credential, scopes, token } = grant
    calling = true
    const given = (async () => (credential as TokenSource).refresh?.({ scopes, request, token }))()
    calling = false
    const refresh: Refresh = { grant, request, given: given.finally(() => running.delete(refresh)) }
    running.add(refresh)
    return refresh
  }

  async function renew(grant: Grant, request: ApiRequest): Promise<Grant> {
    const { credential, scopes, token: refused } = grant
    // The token says whose call it is, and a page has only one user.
    const isKnown = refused !== undefined || 'document' in globalThis
    const find = (): Refresh | undefined =>
      [...running].find(
        (each) =>
          each.grant.credential === credential &&
          each.grant.token === refused &&
          (isKnown || lookAlike(each.request, request)),
      )
    // A 401 that comes late, after the refresh, only needs the new token.
    const current = find() ? refused : await tokenOf(credential, scopes, request)
    if (current && current !== refused) return { ...grant, token: current }
    const other = find()
    if (other && !isKnown) {
      // If that is this user's refresh, `token` has its result afterwards. If not, this user gets their own.
      await other.given.catch(() => {})
      return renew(grant, request)
    }
    const given = await (other ?? start(grant, request)).given
    return { ...grant, token: typeof given === 'string' ? given : await tokenOf(credential, scopes, request) }
  }

  return { renew, isCalling: () => calling }
}
