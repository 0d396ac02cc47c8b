import type { Runtime } from './runtime.ts'

export const baseUrl = 'https://sim.test'
export const frameworkSignal = Object.assign(new Error('Dynamic server usage'), { digest: 'DYNAMIC_SERVER_USAGE' })

const operations = [
  { name: 'read', method: 'get', path: '/items/{id}' },
  { name: 'readAlias', method: 'get', path: '/alias/{id}' },
  ...['put', 'post', 'delete'].map((method) => ({ name: method, method, path: '/items/{id}' })),
]

export const routes = {
  servers: [
    {
      name: 'sim',
      version: '1',
      baseUrl,
      schemes: { bearer: { in: 'header', name: 'authorization', prefix: 'Bearer' } },
      security: [{ bearer: [] }],
      routes: Object.fromEntries(operations.map((route) => [`${route.method} ${route.name}`, route])),
    },
  ],
}

/** A server that honours idempotency keys, behind a network that fails as often as `faultRate` says. */
export function createServer({ chance, lag, pick, sleep }: Runtime, keyHeader: string) {
  /** Each write that took effect, in order. An item's version is the number of its writes. */
  const applied = []
  const keys = new Map<string, { version?: number }>()
  const versionOf = (item: string) => applied.filter((write) => write.item === item).length
  const answer = (body: unknown, status = 200, headers = {}) =>
    new Response(JSON.stringify(body), { status, headers: { 'content-type': 'application/json', ...headers } })
  const redirected = (response: Response, path: string) =>
    Object.assign(response, { redirected: true, url: baseUrl + path })

  async function handle(url: string, { method, headers, body }, session: number) {
    const [, kind, item] = /\/(items|alias)\/(\w)/.exec(url) ?? []
    if (!item) return answer({}, 404)
    const [, user, issue] = /secret-(\w+)-(\d+)/.exec(headers.authorization) ?? []
    if (!(Number(issue) >= server.oldestToken)) return answer({ message: `Refused: ${headers.authorization}` }, 401)
    const tenant = headers['x-tenant'] ?? 'main'
    if (method === 'GET') {
      const data = { user, tenant, item, session, version: versionOf(item) }
      const etag = `"${Object.values(data).join('-')}"`
      const response = answer(data, headers['if-none-match'] === etag ? 304 : 200, {
        etag,
        'cache-control': 'max-age=1',
      })
      return kind === 'alias' ? redirected(response, `/items/${item}`) : response
    }
    const seen = keys.get(headers[keyHeader])
    if (seen) return seen.version ? answer(seen) : answer({ message: 'This key is still being worked on' }, 409)
    const entry: { version?: number } = {}
    if (headers[keyHeader]) keys.set(headers[keyHeader], entry)
    applied.push({ id: headers['x-write'], item, request: { user, tenant, method, url, body } })
    const version = versionOf(item)
    await lag(300)
    entry.version = version
    return answer(entry)
  }

  async function travel(url: string, init) {
    const { session } = server
    const fault = chance(server.faultRate) && pick(['refused', 'lost', 'hang', 'busy', 'login'])
    await lag(100)
    if (server.down || fault === 'refused') throw new TypeError('fetch failed')
    if (fault === 'busy') return answer({}, pick([429, 500, 503]))
    if (fault === 'login' && init.method !== 'GET') return redirected(answer({ page: 'login' }), '/login')
    const response = await handle(url, init, session)
    await (fault === 'hang' ? sleep(3_600_000) : lag(300))
    if (fault === 'lost') throw new TypeError('fetch failed')
    return response
  }

  const server = {
    applied,
    faultRate: 0,
    down: false,
    oldestToken: 0,
    /** Stands for a browser's cookie, which no middleware can see. */
    session: 0,
    // A request that has left goes on, though its caller has given up.
    fetch: (url: string, init) =>
      new Promise((resolve, reject) => {
        if (init.headers['x-prerender']) throw frameworkSignal
        init.signal?.throwIfAborted()
        init.signal?.addEventListener('abort', () => reject(init.signal.reason))
        travel(url, init).then(resolve, reject)
      }),
  }
  return server
}
