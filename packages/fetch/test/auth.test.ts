import { AsyncLocalStorage } from 'node:async_hooks'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { NetworkError } from '../src/index.ts'
import { auth, clientCredentials, dedupe, timeout } from '../src/middleware.ts'
import { offline, outcome, scripted, settle } from './fixtures/servers.ts'
import { shopApi } from './fixtures/shop.ts'

afterEach(() => void vi.useRealTimers())

async function sent(credentials: object, name: string, init = {}) {
  const fetch = scripted(200)
  await shopApi(fetch, auth(credentials)).get(name, init)
  const [{ url, headers }] = fetch.calls
  const { accept: _, ...rest } = headers
  return { ...rest, ...(url.includes('?') && { query: url.split('?')[1] }) }
}

const accepts = (...tokens: string[]) =>
  scripted((_, { headers }) =>
    Response.json(1, { status: tokens.includes(headers.authorization?.slice(7)) ? 200 : 401 }),
  )

describe('auth', () => {
  test('puts each kind of credential where its scheme says', async () => {
    expect(await sent({ bearer: 't' }, 'listOrders')).toEqual({ authorization: 'Bearer t' })
    expect(await sent({ oidc: 'Bearer t' }, 'me')).toEqual({ authorization: 'Bearer t' })
    // The example of RFC 7617, section 2.1.
    expect(await sent({ basic: { username: 'test', password: '123£' } }, 'basic')).toEqual({
      authorization: 'Basic dGVzdDoxMjPCow==',
    })
    expect(await sent({ headerKey: 'h', queryKey: 'q&', cookieKey: 'c=' }, 'all', { cookies: { a: 1 } })).toEqual({
      'x-shop': 'h',
      query: 'code=q%26',
      cookie: 'a=1; sid=c=',
    })
  })

  test('sends nothing to a public operation or with auth: false, and what it has to an optional one', async () => {
    expect(await sent({ bearer: 't' }, 'open')).toEqual({})
    expect(await sent({ bearer: 't' }, 'listOrders', { context: { auth: false } })).toEqual({})
    expect(await sent({ bearer: 't' }, 'optional')).toEqual({ authorization: 'Bearer t' })
  })

  test('sends only the first alternative that can be met, and never half a combination', async () => {
    expect(await sent({ headerKey: 'h', bearer: 't' }, 'either')).toEqual({ authorization: 'Bearer t' })
    expect(await sent({ headerKey: 'h', bearer: { token: () => undefined } }, 'either')).toEqual({ 'x-shop': 'h' })
    expect(await sent({ headerKey: 'h', queryKey: 'q' }, 'all')).toEqual({})
  })

  test("the caller's own credential wins, and nothing goes beside it", async () => {
    expect(await sent({ bearer: 't' }, 'either', { headers: { 'X-Shop': 'mine' } })).toEqual({ 'x-shop': 'mine' })
  })

  test('tells token() the scopes', async () => {
    const oauth = { token: async ({ scopes }) => scopes.join('+') }
    expect(await sent({ oauth }, 'write')).toEqual({ authorization: 'Bearer write+read' })
  })

  test('refuses a token with a line break, without repeating it', async () => {
    const error = await outcome(sent({ bearer: 'hunter2\n' }, 'listOrders'))
    expect(error.message).toBe('listOrders: the credential for bearer has a character that a header cannot carry')
  })

  test('three POSTs that get 401 at once cause one refresh, and each is replayed once with its body', async () => {
    let token = 'old'
    const refresh = vi.fn(async () => {
      await new Promise(setImmediate)
      token = 'new'
    })
    const fetch = accepts('new')
    const api = shopApi(fetch, auth({ bearer: { token: () => token, refresh } }))
    const results = await Promise.all([1, 2, 3].map((body) => api.post('createOrder', { body })))
    expect(results.map(({ status }) => status)).toEqual([200, 200, 200])
    expect(refresh).toHaveBeenCalledOnce()
    expect(fetch.calls.map(({ body }) => body).sort()).toEqual(['1', '1', '2', '2', '3', '3'])
  })

  test('a 401 that comes after the refresh does not start another', async () => {
    let token = 'old'
    let answerLate = () => {}
    const late = () =>
      new Promise<Response>((resolve) => (answerLate = () => resolve(new Response(null, { status: 401 }))))
    const refresh = vi.fn(() => (token = 'new'))
    const api = shopApi(scripted(late, 401, 200), auth({ bearer: { token: () => token, refresh } }))
    const slow = api.get('listOrders')
    await api.get('listOrders')
    answerLate()
    expect([(await slow).status, refresh.mock.calls.length]).toEqual([200, 1])
  })

  test('a second 401 is returned, and so is the first for a one-shot stream', async () => {
    const fetch = accepts()
    const api = shopApi(fetch, auth({ bearer: { token: () => 'old', refresh: () => 'new' } }))
    expect([(await api.get('listOrders')).status, fetch.calls.length]).toEqual([401, 2])
    expect([(await api.put('putFile', { body: new Blob([]).stream() })).status, fetch.calls.length]).toEqual([401, 3])
  })

  test('with no token yet, a 401 gets the first one', async () => {
    const api = shopApi(accepts('new'), auth({ bearer: { token: () => null, refresh: () => 'new' } }))
    expect((await api.get('listOrders')).status).toBe(200)
  })

  test("on a server, one user's refresh never serves another", async () => {
    const bearer = { token: ({ request }) => request.context.user, refresh: async ({ token }) => `${token}2` }
    const fetch = accepts('ann2', 'bob2')
    const api = shopApi(fetch, auth({ bearer }))
    await Promise.all(['ann', 'bob'].map((user) => api.post('createOrder', { body: user, context: { user } })))
    expect(fetch.calls.slice(2).map(({ body, headers }) => body + headers.authorization)).toEqual([
      '"ann"Bearer ann2',
      '"bob"Bearer bob2',
    ])
  })

  test.each(['context', 'AsyncLocalStorage'])(
    'users with no token yet, known by %s, each get one refresh of their own',
    async (by) => {
      const current = new AsyncLocalStorage<string>()
      const tokens = new Map()
      const refresh = vi.fn(async () => {
        const user = current.getStore()
        await new Promise(setImmediate)
        if (user === 'ann') throw new NetworkError('refresh')
        tokens.set(user, user)
      })
      const fetch = scripted((_, { headers }) =>
        Response.json(headers.authorization ?? 0, { status: headers.authorization ? 200 : 401 }),
      )
      const api = shopApi(fetch, dedupe(), auth({ bearer: { token: () => tokens.get(current.getStore()), refresh } }))
      const ask = (user: string) =>
        current.run(user, () => outcome(api.get('listOrders', { context: by === 'context' ? { user } : {} })))
      const results = await Promise.all(['ann', 'bob', 'cy', 'bob'].map(ask))
      expect(results.map((each) => each.data ?? each.name)).toEqual([
        'NetworkError',
        'Bearer bob',
        'Bearer cy',
        'Bearer bob',
      ])
      expect(refresh).toHaveBeenCalledTimes(3)
    },
  )

  test("a framework's redirect that refresh throws reaches the caller", async () => {
    const redirect = Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;replace;/login;307;' })
    const api = shopApi(accepts(), auth({ bearer: { token: () => 'old', refresh: () => Promise.reject(redirect) } }))
    await expect(api.get('listOrders')).rejects.toBe(redirect)
  })

  test('a refused refresh leaves the 401, but one that gets no answer rejects', async () => {
    const failing = (error: Error) =>
      shopApi(accepts(), auth({ bearer: { token: () => 'old', refresh: () => Promise.reject(error) } }))
    expect((await failing(new Error('expired')).get('listOrders')).status).toBe(401)
    await expect(failing(new NetworkError('refresh')).get('listOrders')).rejects.toThrow(NetworkError)
  })

  test('a refresh that calls the same client and gets 401 does not wait for itself', async () => {
    const api = shopApi(accepts(), auth({ bearer: { token: () => 'old', refresh: () => api.post('createOrder') } }))
    expect((await api.get('listOrders')).status).toBe(401)
  })

  test('an abort ends the wait for a refresh', async () => {
    const controller = new AbortController()
    const refresh = () => new Promise(() => controller.abort('enough'))
    const api = shopApi(accepts(), auth({ bearer: { token: () => 'old', refresh } }))
    expect(await outcome(api.get('listOrders', { signal: controller.signal }))).toBe('enough')
  })
})

describe('clientCredentials', () => {
  const client = { tokenUrl: 'https://id.test/token', clientId: 'my app', clientSecret: 's:+' }
  const issue = (token: string) => () => Response.json({ access_token: token, expires_in: 3600 })
  const tokens = (fetch) => fetch.calls.map(({ headers }) => headers.authorization.slice(7))

  test('asks once for each set of scopes, as RFC 6749 says', async () => {
    const [issuer, fetch] = [scripted(issue('a'), issue('b')), scripted(200)]
    const api = shopApi(fetch, auth({ oauth: clientCredentials({ ...client, scopes: ['base'], fetch: issuer }) }))
    await Promise.all([api.get('read'), api.get('read')])
    await api.get('write')
    await api.get('read')
    expect(tokens(fetch)).toEqual(['a', 'a', 'b', 'a'])
    expect(issuer.calls.map(({ body }) => `${body}`)).toEqual([
      'grant_type=client_credentials&scope=base+read',
      'grant_type=client_credentials&scope=base+read+write',
    ])
    expect(issuer.calls[0]).toMatchObject({
      url: client.tokenUrl,
      headers: { authorization: `Basic ${btoa('my+app:s%3A%2B')}` },
    })
  })

  test('renews early, and keeps a token that still holds where that fails', async () => {
    vi.useFakeTimers()
    const fetch = scripted(200)
    const api = shopApi(
      fetch,
      auth({ oauth: clientCredentials({ ...client, fetch: scripted(issue('a'), offline, issue('b')) }) }),
    )
    for (const seconds of [0, 3500, 50, 1]) {
      vi.advanceTimersByTime(seconds * 1000)
      await api.get('read')
    }
    expect(tokens(fetch)).toEqual(['a', 'a', 'a', 'b'])
  })

  test('goes on with a token that still holds while the endpoint hangs', async () => {
    vi.useFakeTimers()
    const issuer = scripted(issue('a'), 'hang')
    const api = shopApi(accepts('a'), timeout(100), auth({ oauth: clientCredentials({ ...client, fetch: issuer }) }))
    await api.get('read')
    vi.advanceTimersByTime(3_550_000)
    expect(await settle(Promise.all([api.get('read'), api.get('read')]))).toMatchObject([{ ok: true }, { ok: true }])
    expect(issuer.calls).toHaveLength(2)
  })

  test('replaces a token that the server refuses', async () => {
    const oauth = clientCredentials({ ...client, fetch: scripted(issue('a'), issue('b')) })
    expect((await shopApi(accepts('b'), auth({ oauth })).get('read')).ok).toBe(true)
  })

  test("rejects with the token endpoint's reason", async () => {
    const fetch = scripted(Response.json({ error: 'invalid_client' }, { status: 401 }))
    const api = shopApi(scripted(200), auth({ oauth: clientCredentials({ ...client, authentication: 'body', fetch }) }))
    await expect(api.get('read')).rejects.toMatchObject({ operation: 'clientCredentials', message: 'invalid_client' })
    expect([fetch.calls[0].body.get('client_secret'), fetch.calls[0].headers.authorization]).toEqual(['s:+', undefined])
  })
})
