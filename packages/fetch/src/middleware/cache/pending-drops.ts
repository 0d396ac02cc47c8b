import { inBackground } from '../../http/abort.ts'
import type { GuardedStore } from './store.ts'

/** The drops that a store has not confirmed yet. Each is repeated until it has. */
export interface PendingDrops {
  /** Replaces any drop of that name. */
  add(name: string, work: () => Promise<void>): void
  has(name: string): boolean
  /** Runs one drop, or all in turn. Gives whether the store has them now. */
  settle(name?: string): Promise<boolean>
  /** How many wait for a store that is failing. */
  backlog(): number
  forget(): void
}

const repeatEvery = 500

export function pendingDrops({ attempt }: GuardedStore): PendingDrops {
  const drops = new Map<string, { work(): Promise<void>; running?: Promise<boolean> | undefined }>()
  let failing = false

  function repeat(): void {
    failing = false
    void settleAll()
  }

  async function settle(name: string): Promise<boolean> {
    const drop = drops.get(name)
    if (!drop) return true
    drop.running ??= attempt(() => drop.work().then(() => true)).then((done = false) => {
      drop.running = undefined
      if (done && drops.get(name) === drop) drops.delete(name)
      if (!done && !failing) inBackground(repeat, repeatEvery)
      failing ||= !done
      return done
    })
    return drop.running
  }

  async function settleAll(): Promise<boolean> {
    for (const name of [...drops.keys()]) if (!(await settle(name))) return false
    return true
  }

  return {
    add: (name, work) => void drops.set(name, { work }),
    has: (name) => drops.has(name),
    settle: (name) => (name === undefined ? settleAll() : settle(name)),
    backlog: () => (failing ? drops.size : 0),
    forget: () => drops.clear(),
  }
}
