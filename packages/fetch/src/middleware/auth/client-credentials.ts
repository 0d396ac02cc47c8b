import { createClient } from '../../client/create-api.ts'
import { isFrameworkSignal } from '../../errors/framework-signal.ts'
import { within } from '../../http/abort.ts'
import type { Fetch } from '../../types/settings.ts'
import { unwrap } from '../../unwrap.ts'
import { timeout } from '../timeout.ts'
import type { TokenRequest, TokenSource } from './grants.ts'

export interface ClientCredentialsOptions {
  tokenUrl: string
  clientId: string
  clientSecret: string
  /** Asked for in every token, beside the operation's own. Default: none. */
  scopes?: readonly string[] | undefined
  /** Where the id and the secret go: an HTTP Basic header or the form. Default: `'basic'`. */
  authentication?: 'basic' | 'body' | undefined
  /** Further form fields, such as `audience`. Default: none. */
  params?: Record<string, string> | undefined
  /** Default: the client's. */
  fetch?: Fetch | undefined
}

interface Held {
  token: string
  renewAt: number
  expiresAt: number
}

/** Milliseconds that a call with a good token waits for a newer one. The renewal goes on without it. */
const renewalGrace = 25

const formEncoded = (text: string): string => `${new URLSearchParams({ _: text })}`.slice(2)

/** OAuth 2's client credentials grant, as a credential for `auth()`. It keeps one token for each set of scopes. */
export function clientCredentials(options: ClientCredentialsOptions): TokenSource {
  const { tokenUrl, clientId, clientSecret, authentication = 'basic' } = options
  for (const [name, value] of Object.entries({ tokenUrl, clientId, clientSecret })) {
    if (!value) throw new TypeError(`clientCredentials: ${name} is missing`)
  }
  const held = new Map<string, Held>()
  const asking = new Map<string, Promise<Held>>()
  const client = createClient([{ routes: false, middleware: [timeout(30_000)] }], [])
  client.findRoute = (method, name) => ({ name, method, path: '' })

  async function ask(scope: string, fetch: Fetch | undefined): Promise<Held> {
    const inBody = authentication === 'body'
    const body = new URLSearchParams({
      grant_type: 'client_credentials',
      ...(scope && { scope }),
      ...(inBody && { client_id: clientId, client_secret: clientSecret }),
      ...options.params,
    })
    const authorization = inBody ? null : `Basic ${btoa(`${formEncoded(clientId)}:${formEncoded(clientSecret)}`)}`
    const asked = Date.now()
    // A redirect would take the secret in the form along with it.
    const input = { url: tokenUrl, body, headers: { authorization }, fetch, redirect: 'manual' as const }
    const { access_token: token, expires_in: seconds } = Object(
      unwrap(await client.request('post', 'clientCredentials', input)),
    )
    if (typeof token !== 'string' || !token) throw new Error('clientCredentials: the answer has no access_token')
    const life = Number(seconds) > 0 ? Number(seconds) * 1000 : Infinity
    const fresh = { token, expiresAt: asked + life, renewAt: asked + life - Math.min(60_000, life / 4) }
    held.set(scope, fresh)
    return fresh
  }

  const scopeOf = (scopes: string[]): string => [...new Set([...(options.scopes ?? []), ...scopes])].sort().join(' ')

  async function token({ scopes, request }: TokenRequest): Promise<string> {
    const scope = scopeOf(scopes)
    const known = held.get(scope)
    if (known && Date.now() < known.renewAt) return known.token
    const fetch = options.fetch ?? request.fetch
    const joined = asking.get(scope)
    const answer = joined ?? ask(scope, fetch).finally(() => asking.delete(scope))
    asking.set(scope, answer)
    if (known && Date.now() < known.expiresAt) {
      // Renewing early is what leaves room for an endpoint that fails or hangs.
      await within(renewalGrace, answer).catch(() => {})
      return (held.get(scope) ?? known).token
    }
    try {
      return (await answer).token
    } catch (error) {
      // It is about the render of the call that asked first.
      if (joined && isFrameworkSignal(error)) return (await ask(scope, fetch)).token
      throw error
    }
  }

  return {
    token,
    refresh(refused) {
      for (const [scope, known] of held) if (known.token === refused.token) held.delete(scope)
    },
  }
}
