import { within } from '../../http/abort.ts'
import { withoutQuery } from '../../http/request-facts.ts'
import type { ApiRequest } from '../../request.ts'

/** A write's place among those of its queue that are under way. */
export interface Place {
  /** Waits for the writes before it. Gives false where one that it must not overtake is still running. */
  waitForTurn(request: ApiRequest): Promise<boolean>
  leave(): void
}

export interface Line {
  join(url: string, id: Promise<string>): Place
  /** Whether a write that was called before this entry may still be queued in front of it. */
  hasOlder(id: string): Promise<boolean>
}

/**
 * Milliseconds to wait for one earlier write. There has to be a limit, since that write may be waiting for this one,
 * as it does for the POST that refreshes its token.
 */
const patience = { related: 30_000, unrelated: 3000 }

/** Lets writes go one at a time, since one that fails slowly would otherwise be replayed over a later one. */
export function line(): Line {
  const writes = new Set<{ path: string; id: Promise<string>; left: Promise<void> }>()
  return {
    join(url, id) {
      const path = withoutQuery(url).replace(/\/?$/, '/')
      const ahead = [...writes]
      let resolve = (): void => {}
      const write = { path, id, left: new Promise<void>((left) => (resolve = left)) }
      writes.add(write)
      let turn: Promise<boolean> | undefined
      async function waitForAll({ context }: ApiRequest): Promise<boolean> {
        for (const other of ahead.splice(0)) {
          const related = path.startsWith(other.path) || other.path.startsWith(path)
          if (!writes.has(other) || (!related && context.auth === false)) continue
          const ended = await within(related ? patience.related : patience.unrelated, other.left)
          if (related && !ended) return false
        }
        return true
      }
      return {
        waitForTurn: (request) => (turn ??= waitForAll(request)),
        leave() {
          writes.delete(write)
          resolve()
        },
      }
    },
    async hasOlder(id) {
      const [oldest] = writes
      return !!oldest && (await oldest.id) < id
    },
  }
}
