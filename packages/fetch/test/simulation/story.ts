import type { Runtime } from './runtime.ts'
import { baseUrl, createServer, frameworkSignal, routes } from './server.ts'
import { createStores } from './stores.ts'

/** Longer than any call can take under the limits below. */
const longestCall = 120_000

/**
 * Drives three users and two clients through one random story, and gives each promise that was broken.
 * `library` has the exports of `@specwire/fetch` and of its middleware.
 */
export async function story(library, runtime: Runtime): Promise<string[]> {
  const { chance, lag, now, pick, shuffled, sleep } = runtime
  const keyHeader = pick(['idempotency-key', 'x-request-token'])
  const signIn = pick(['auth', 'own middleware', 'derived client'])
  const storeContext = pick([[], ['user', 'tenant'], ['user', 'tenant']])
  const guards = pick([['resilient'], ['circuitBreaker', 'retry', 'timeout']])
  const tenants = pick([['main'], ['main', 'other']])
  const users = pick([['ann'], ['ann', 'bob'], ['ann', 'bob', 'cy']])
  const items = pick([['a'], ['a', 'b']])
  const server = createServer(runtime, keyHeader)
  const stores = createStores(runtime, pick([0, 0, 20]))
  const broken = new Set<string>()
  const writes = []
  const calls = []
  const refused = new Set<string>()
  /** What every later read has to show. Where the store failed meanwhile, only the run that did it can know. */
  const news: { run: unknown; storeFailed: boolean; item?: string; version?: number; session?: number }[] = []

  const withHeader = (name: string, valueIn) => async (request, next) => {
    if (chance(0.2)) await lag(20)
    const value = valueIn(request.context)
    return next(value ? { ...request, headers: { ...request.headers, [name]: value } } : request)
  }

  function start() {
    const life = { killed: false, death: undefined, kill: () => {} }
    life.death = new Promise<void>((resolve) => {
      life.kill = resolve
    })
    const store = stores.connect(life)
    const tokens = new Map<string, string>()
    const retry = { retries: 2, baseDelay: 50, idempotencyKey: keyHeader }
    const circuitBreaker = { failureThreshold: 3, resetTimeout: 300 }
    const bearer = {
      token: ({ request }) => tokens.get(request.context.user),
      async refresh({ request: { context } }) {
        await lag(100)
        if (context.user) tokens.set(context.user, `secret-${context.user}-${server.oldestToken}`)
        return tokens.get(context.user)
      },
    }
    const layers = {
      cache: library.cache({
        store: store.cache,
        scope: 'all',
        ttl: pick([undefined, 60_000]),
        staleIfError: pick([0, 60_000]),
      }),
      queue: library.offlineQueue({
        store: store.queue,
        idempotencyKey: keyHeader,
        storeContext,
        retryDelay: 200,
        onProblem: ({ id }) => refused.add(id),
      }),
      dedupe: library.dedupe(),
      observe: library.observe({}),
      rateLimit: library.rateLimit({ requests: 5, per: 100 }),
      resilient: library.resilient({ timeout: 400, retry, circuitBreaker }),
      circuitBreaker: library.circuitBreaker(circuitBreaker),
      retry: library.retry(retry),
      timeout: library.timeout(400),
      auth: library.auth({ bearer }),
      'own middleware': withHeader('authorization', ({ user }) => user && `Bearer secret-${user}-999`),
      'derived client': (request, next) => next(request),
      tenant: withHeader('x-tenant', ({ tenant }) => tenant),
    }
    const order = shuffled(['cache', 'queue', 'dedupe', 'observe', 'rateLimit', 'tenant', signIn, ...guards])
    const fetch = (url, init) => (life.killed ? new Promise(() => {}) : server.fetch(url, init))
    const api = library.createApi({ routes, fetch, middleware: order.map((name) => layers[name]) })
    return Object.assign(life, { api, cache: layers.cache, queue: layers.queue })
  }

  const runs = [start(), start()]

  /** Makes a call, and gives its result or its error. */
  async function call(run, method: string, operation: string, who, init) {
    const record = { run, ended: false }
    calls.push(record)
    const derived = signIn === 'derived client'
    const api = derived ? run.api.with({ headers: { authorization: `Bearer secret-${who.user}-999` } }) : run.api
    const context = {
      ...(!derived && { user: who.user }),
      ...(who.tenant !== 'main' && { tenant: who.tenant }),
      ...init.context,
    }
    const outcome = await api.request(method, operation, { ...init, context }).catch((error) => error)
    record.ended = true
    if (outcome.cause === frameworkSignal) broken.add("a framework's signal was taken for an outage")
    else if (
      outcome instanceof Error &&
      outcome !== frameworkSignal &&
      !/^(Network|Timeout|CircuitOpen|Queued)Error$/.test(outcome.name)
    ) {
      broken.add(`a call failed with ${outcome}`)
    }
    return outcome
  }

  const anyone = () => ({ user: pick(users), tenant: pick(tenants) })

  async function read(run) {
    const [who, item, known, failures] = [anyone(), pick(items), [...news], stores.failures]
    const context = pick([{}, {}, {}, { timeout: 100, retry: false }])
    const headers = chance(0.02) ? { 'x-prerender': 1 } : {}
    const operation = chance(0.1) ? 'readAlias' : 'read'
    const { data, stale } = await call(run, 'get', operation, who, { params: { id: item }, context, headers })
    if (!data || run.killed) return
    if (data.user !== who.user || data.tenant !== who.tenant || data.item !== item)
      broken.add("an answer was another asker's")
    for (const each of known) {
      if (each.run !== run && (each.storeFailed || stores.failures > failures)) continue
      if (data.session < each.session) broken.add('an answer was from before clear()')
      if (each.item === item && data.version < each.version && !stale) broken.add('a read got data from before a write')
    }
  }

  async function write(run) {
    const [who, item, method, id] = [anyone(), pick(items), pick(['put', 'post', 'delete']), `${writes.length}`]
    const body = method === 'delete' ? undefined : { id }
    const query = chance(0.5) ? { key: `photo-${id}.jpg` } : undefined
    const url = `${baseUrl}/items/${item}${query ? `?key=${query.key}` : ''}`
    const request = { ...who, method: method.toUpperCase(), url, body: JSON.stringify(body) }
    const record = { id, run, item, request, calledAt: now(), endedAt: Infinity, entry: undefined }
    const failures = stores.failures
    writes.push(record)
    const outcome = await call(run, method, method, who, {
      params: { id: item },
      query,
      body,
      headers: { 'x-write': id },
    })
    record.endedAt = now()
    if (outcome.name === 'QueuedError') record.entry = outcome.id
    const version = outcome.data?.version
    if (version && !run.killed) news.push({ run, item, version, storeFailed: stores.failures > failures })
  }

  async function changeSession(run) {
    const [session, failures] = [++server.session, stores.failures]
    // Patterns share one key, so only one client at a time may use them with no delay.
    const byPattern = run === runs[0] && run.cache.invalidate && chance(0.5)
    await (byPattern ? run.cache.invalidate(pick(['/**', '/*/*'])) : run.cache.clear())
    if (!run.killed) news.push({ run, session, storeFailed: stores.failures > failures })
  }

  function restart(run) {
    run.killed = true
    run.kill()
    run.queue.close()
    runs[runs.indexOf(run)] = start()
  }

  const forAWhile = (part: { down: boolean }) => async () => {
    part.down = true
    await lag(2000)
    part.down = false
  }
  const expireTokens = () => server.oldestToken++
  const rare = [
    changeSession,
    changeSession,
    restart,
    expireTokens,
    forAWhile(server),
    forAWhile(server),
    forAWhile(stores),
  ]

  server.faultRate = pick([0, 0.1, 0.3])
  // A short story is quick, and easy to follow where it fails.
  for (let steps = pick([4, 4, 6, 6, 8, 20]); steps > 0; steps--) {
    pick([read, read, read, read, write, write, pick(rare)])(pick(runs))
    if (chance(0.8)) await lag(600)
  }

  await sleep(2000)
  server.faultRate = 0
  const allEnded = () => calls.every(({ run, ended }) => ended || run.killed)
  for (const end = now() + longestCall; !allEnded() && now() < end; ) await sleep(1000)
  if (!allEnded()) broken.add('a call never ended')

  const [{ queue }] = runs
  const hasPending = async () => (await queue.list()).some(({ state }) => state === 'pending')
  for (const end = now() + 10 * longestCall; (await hasPending()) && now() < end; await sleep(1000)) await queue.flush()
  if (await hasPending()) broken.add('the queue never emptied')
  for (const { id } of await queue.list()) await queue.retry(id).catch(() => {})
  await sleep(2000)
  const listed = (await queue.list()).map(({ id }) => id)

  const placeOf = ({ id }) => server.applied.findIndex((each) => each.id === id)
  for (const [index, each] of writes.entries()) {
    const times = server.applied.filter(({ id }) => id === each.id)
    if (times.length > 1) broken.add('a write was applied twice')
    if (times.some(({ request }) => JSON.stringify(request) !== JSON.stringify(each.request)))
      broken.add('a write was changed')
    if (!each.entry) continue
    if (times.length === 0 && !listed.includes(each.entry)) broken.add('a queued write was lost')
    if (refused.has(each.entry)) continue
    for (const later of writes.slice(index + 1)) {
      // A run knows the order of its own calls, and waits three seconds for one to another item.
      const waits = later.run === each.run && (later.item === each.item || each.endedAt - later.calledAt < 3000)
      const overtook = placeOf(later) >= 0 && placeOf(later) < placeOf(each)
      if (overtook && (waits || later.calledAt > each.endedAt))
        broken.add('a queued write was applied after a later one')
    }
  }
  if (stores.written.some((text) => text.includes('secret-'))) broken.add('a credential was stored')
  return [...broken]
}
