import { fromBase64, toBinary, toHex } from '../../bytes/base64.ts'
import { randomId } from '../../bytes/random-id.ts'
import { notify } from '../../errors/notify.ts'
import type { CacheEntry, Shelf } from './storage.ts'

/** A key-value store, such as a Keyv instance or a Map. Values are strings, and `ttl` is in milliseconds. */
export interface CacheStore {
  get(key: string): unknown
  set(key: string, value: string, ttl?: number): unknown
  delete(key: string): unknown
}

/** The format's version is part of each key, so two releases can share a store. */
const prefix = 'specwire:1:'
const generationLife = 30 * 86_400_000
/** Anything shorter is a cookie such as `lang=en`, and would be found in most answers. */
const shortestSecret = 6

async function hashed(kind: string, text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))
  return `${prefix}${kind}:${toHex(new Uint8Array(digest))}`
}

function decode(text: string): CacheEntry {
  const { generation, storedAt, status, statusText, headers, body } = JSON.parse(text)
  if (!(status >= 200 && status < 300) || typeof storedAt !== 'number') throw new TypeError('A cache entry is damaged')
  const answer = { status, statusText, headers: [...new Headers(headers)], body: fromBase64(body).buffer }
  return { generation, storedAt, answer: { ...answer, url: '', redirected: false } }
}

/** Keeps entries in a user's store, under hashed keys. A store that fails or hangs only costs a miss. */
export function storeShelf(
  store: CacheStore,
  patience: number,
  onError: ((error: unknown) => void) | undefined,
): Shelf {
  const starting = new Map<string, Promise<string | undefined>>()
  let salt = ''

  async function attempt<Value>(work: () => Promise<Value>): Promise<Value | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`The cache's store took longer than ${patience} ms`)), patience)
    })
    try {
      return await Promise.race([work(), late])
    } catch (error) {
      notify(onError, error)
      return undefined
    } finally {
      clearTimeout(timer)
    }
  }

  async function readGeneration(url: string): Promise<string> {
    // With the salt in it, an answer that was on its way during `clear` is outdated too.
    const mine = salt
    const key = await hashed('url', url)
    const known = await store.get(key)
    if (typeof known === 'string') return mine + known
    const started = randomId()
    await store.set(key, started, generationLife)
    return mine + started
  }

  return {
    get: (key) =>
      attempt(async () => {
        const text = await store.get(await hashed('answer', salt + key))
        return typeof text === 'string' ? decode(text) : undefined
      }),
    set: (key, { generation, storedAt, answer }, keepFor, secrets) =>
      attempt(async () => {
        const name = await hashed('answer', salt + key)
        const { status, statusText, headers } = answer
        const body = toBinary(new Uint8Array(answer.body))
        // An answer can repeat a credential, as a link to the next page does with a key in the query.
        const said = `${headers.join()}${body}`
        if (keepFor <= 0 || secrets().some((secret) => secret.length >= shortestSecret && said.includes(secret))) {
          await store.delete(name)
          return
        }
        const text = JSON.stringify({ generation, storedAt, status, statusText, headers, body: btoa(body) })
        await store.set(name, text, Math.ceil(Math.min(keepFor, generationLife)))
      }),
    generation(url) {
      // Calls that come together must not each start a generation, and so outdate each other's entries.
      const reading =
        starting.get(url) ??
        attempt(() => readGeneration(url)).finally(() => starting.get(url) === reading && starting.delete(url))
      starting.set(url, reading)
      return reading
    },
    async invalidate(url) {
      await attempt(async () => store.delete(await hashed('url', url)))
      starting.delete(url)
    },
    clear() {
      salt = randomId()
    },
  }
}
