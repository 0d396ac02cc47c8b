import { fromBase64, fromUtf8, toBinary } from '../../bytes/base64.ts'
import { sha256 } from '../../bytes/sha256.ts'
import { hasStreams } from '../../http/snapshot.ts'
import { sharedGenerations } from './shared-generations.ts'
import type { CacheEntry, Storage } from './storage.ts'
import type { GuardedStore } from './store.ts'

const nameOf = (key: string): string => `answer:${sha256(key)}`

function decode(text: string): CacheEntry {
  const { generation, storedAt, status, statusText, headers, body } = JSON.parse(text)
  const isWhole = status >= 200 && status < 300 && typeof storedAt === 'number' && typeof generation === 'string'
  if (!isWhole) throw new TypeError('A cache entry is damaged')
  const bytes = fromBase64(body)
  const answer = { status, statusText, headers: [...new Headers(headers)], url: '', redirected: false }
  return { generation, storedAt, answer: { ...answer, body: hasStreams() ? bytes.buffer : fromUtf8(bytes) } }
}

/** Keeps entries in a user's store, under hashed keys. A store that fails or hangs only costs a miss. */
export function sharedStorage(store: GuardedStore): Storage {
  return {
    ...sharedGenerations(store),
    get: (key) =>
      store.attempt(async () => {
        const text = await store.read(nameOf(key))
        return text === undefined ? undefined : decode(text)
      }),
    set: (key, { generation, storedAt, answer }, keepFor, secrets) =>
      store.attempt(async () => {
        const { status, statusText, headers, body } = answer
        const binary = toBinary(typeof body === 'string' ? new TextEncoder().encode(body) : new Uint8Array(body))
        // An answer can repeat a credential, as a link to the next page does with a key in the query.
        const said = `${headers.join()}${binary}`
        if (keepFor <= 0 || secrets().some((secret) => said.includes(secret))) {
          await store.remove(nameOf(key))
          return
        }
        const text = JSON.stringify({ generation, storedAt, status, statusText, headers, body: btoa(binary) })
        await store.write(nameOf(key), text, keepFor)
      }),
  }
}
