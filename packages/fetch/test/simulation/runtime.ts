import { createHash } from 'node:crypto'

/** A Response that is all in memory. Node's own spends most of a run's time on its streams. */
class PlainResponse {
  url = ''
  redirected = false
  statusText = ''
  status: number
  headers: Headers
  #bytes: Buffer

  constructor(body, { status = 200, headers = {} } = {}) {
    this.#bytes = Buffer.from(body ?? '')
    this.status = status
    this.headers = new Headers(headers)
  }
  get ok() {
    return this.status < 300
  }
  get body() {
    return null
  }
  async text() {
    return `${this.#bytes}`
  }
  async arrayBuffer() {
    return new Uint8Array(this.#bytes).buffer
  }
}

/** Runs `story` with a clock that jumps from timer to timer, and with all chance drawn from `seed`. */
export async function simulated<Value>(seed: number, story: (runtime: Runtime) => Promise<Value>) {
  const runtime = createRuntime(seed)
  const { random, now, setTimeout, clearTimeout } = runtime
  const crypto = {
    getRandomValues: (bytes) => bytes.map(() => random() * 256),
    subtle: { digest: async (_, bytes) => createHash('sha256').update(bytes).digest() },
  }
  const stubs: [object, object][] = [
    [globalThis, { setTimeout, clearTimeout, crypto, performance: { now }, Response: PlainResponse }],
    [Math, { random }],
    [Date, { now: () => 1_800_000_000_000 + Math.floor(now()) }],
    [Error, { stackTraceLimit: 0 }],
  ]
  const real = stubs.map(([owner]) => Object.getOwnPropertyDescriptors(owner))
  for (const [owner, values] of stubs) {
    for (const [name, value] of Object.entries(values)) Object.defineProperty(owner, name, { value })
  }
  try {
    let over = false
    const told = story(runtime).finally(() => {
      over = true
    })
    do await new Promise(setImmediate)
    while (!over && runtime.fireNext())
    return await told
  } finally {
    stubs.forEach(([owner, values], index) => {
      for (const name of Object.keys(values)) Object.defineProperty(owner, name, real[index][name])
    })
  }
}

function createRuntime(seed: number) {
  const timers = new Set<{ at: number; run(): void }>()
  let time = 0
  let state = seed

  /** Mulberry32. */
  function random() {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }

  function setTimeout(run: () => void, ms = 0) {
    const timer = { at: time + ms, run }
    timers.add(timer)
    return timer
  }

  const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms))

  return {
    random,
    setTimeout,
    sleep,
    now: () => time,
    clearTimeout: (timer) => timers.delete(timer),
    chance: (share: number) => random() < share,
    pick: <Item>(items: Item[]) => items[Math.floor(random() * items.length)],
    shuffled: <Item>(items: Item[]) =>
      items
        .map((item) => ({ item, place: random() }))
        .sort((a, b) => a.place - b.place)
        .map(({ item }) => item),
    /** Mostly short, and sometimes close to `longest`. */
    lag: (longest: number) => sleep(random() ** 3 * longest),
    fireNext() {
      let first: { at: number; run(): void } | undefined
      for (const timer of timers) if (!first || timer.at < first.at) first = timer
      if (!first) return false
      timers.delete(first)
      time = first.at
      first.run()
      return true
    },
  }
}

export type Runtime = ReturnType<typeof createRuntime>
