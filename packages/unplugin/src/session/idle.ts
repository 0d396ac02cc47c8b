import { performance } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'

/** Does work that nobody waits for, while the process has nothing better to do. It never keeps the process alive. */
export interface IdleWorker {
  /** Calls `step` until that gives `false`. Does nothing if it is at it already. */
  start(): void
  /** For good. No further step begins. */
  stop(): void
}

/** How many milliseconds the process must have been quiet. A dev server is not while it starts or serves a page. */
const quietTime = 1000
/** Steps follow each other for this long. Then there is a gap, in which other work can show itself. */
const sliceTime = 40
const gapTime = 10
/** The share of the time that a quiet process may have been working. */
const quietShare = 0.25

export function createIdleWorker(step: () => Promise<boolean>): IdleWorker {
  const stopped = new AbortController()
  const { signal } = stopped
  let working = false

  async function untilQuiet(firstWait: number): Promise<void> {
    for (let wait = firstWait, isBusy = true; isBusy; wait = quietTime) {
      const before = performance.eventLoopUtilization()
      await sleep(wait, undefined, { ref: false, signal })
      isBusy = performance.eventLoopUtilization(before).utilization > quietShare
    }
  }

  async function work(): Promise<void> {
    for (let wait = quietTime; ; wait = gapTime) {
      await untilQuiet(wait)
      const end = performance.now() + sliceTime
      while (performance.now() < end) if (signal.aborted || !(await step())) return
    }
  }

  return {
    start() {
      if (working) return
      working = true
      const rest = (): void => {
        working = false
      }
      work().then(rest, rest)
    },
    stop: () => stopped.abort(),
  }
}
