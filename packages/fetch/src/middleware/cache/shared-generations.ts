import { randomId } from '../../bytes/random-id.ts'
import { sha256 } from '../../bytes/sha256.ts'
import { inBackground } from '../../http/abort.ts'
import { pendingDrops } from './pending-drops.ts'
import { matcher } from './resource.ts'
import { lineageOf, type Storage } from './storage.ts'
import type { GuardedStore } from './store.ts'

/** Past this many patterns in the store, or drops that wait for it, one `clear` takes their place. */
const mostDrops = 200

/**
 * Generations that several processes agree on. A store cannot list its keys, so nothing is deleted. A generation is
 * made of three marks, which a drop replaces: the URL's, that of the last `clear`, and that of each matching pattern.
 */
export function sharedGenerations(store: GuardedStore): Omit<Storage, 'get' | 'set'> {
  const { read, write } = store
  const drops = pendingDrops(store)
  const starting = new Map<string, Promise<unknown>>()
  const nameOf = (url: string): string => `url:${sha256(url)}`

  async function readPatterns(): Promise<Record<string, string>> {
    return JSON.parse((await read('patterns')) ?? '{}')
  }

  /** Calls that come together must not each start a generation, and so outdate each other's entries. */
  async function start(name: string): Promise<string | undefined> {
    const writing =
      starting.get(name) ?? store.attempt(() => write(name, randomId())).finally(() => starting.delete(name))
    starting.set(name, writing)
    await writing
    return read(name)
  }

  /** The patterns share one key, which another process may be writing too. So this looks whether its mark has held. */
  async function replaceMark(pattern: string, old: string | undefined): Promise<void> {
    for (let tries = 0; tries < 3; tries++) {
      const patterns = await readPatterns()
      if (patterns[pattern] !== old) return
      const full = Object.keys(patterns).length >= mostDrops
      if (full) await write('clear', randomId())
      await write('patterns', JSON.stringify({ ...(full ? {} : patterns), [pattern]: randomId().slice(-12) }))
    }
    throw new Error(`The cache's store did not keep the invalidation of ${pattern}`)
  }

  async function clear(): Promise<void> {
    drops.forget()
    drops.add('clear', () => write('clear', randomId()))
    await drops.settle()
  }

  return {
    clear,
    async generation({ url, names }) {
      if (!(await drops.settle())) return undefined
      return store.attempt(async () => {
        const name = nameOf(url)
        const [cleared = '', patterns, known] = await Promise.all([read('clear'), readPatterns(), read(name)])
        const own = known ?? (await start(name))
        const paths = names()
        const marks = Object.entries(patterns).map(([pattern, mark]) => (paths.some(matcher(pattern)) ? mark : ''))
        return own && cleared + marks.join('') + own
      })
    },
    async written(url, certain) {
      if (drops.backlog() > mostDrops) return clear()
      const name = nameOf(url)
      const keepsLineage = !certain && !drops.has(name)
      drops.add(name, async () => {
        const last = keepsLineage && (await read(name))
        await write(name, last ? `${lineageOf(last)}~${randomId()}` : randomId())
      })
      await drops.settle(name)
    },
    async invalidate(pattern) {
      if (drops.backlog() > mostDrops) return clear()
      drops.add(pattern, async () => {
        // Keyv gives nothing for a read that failed. Only a write shows that the store is there to be read.
        await write('probe', '1', store.patience + 1)
        const old = (await readPatterns())[pattern]
        await replaceMark(pattern, old)
        // A process that read the patterns before this write has written them back by then, or has given up.
        inBackground(() => {
          drops.add(`again ${pattern}`, () => replaceMark(pattern, old))
          void drops.settle()
        }, store.patience)
      })
      await drops.settle()
    },
  }
}
