type Signal = AbortSignal | null | undefined

/** Timers overflow past this, and would then fire at once. */
export const longestTimer: number = 2 ** 31 - 1

/** Runs `listener` when `signal` aborts, or now if it has. Gives the way to stop listening. */
export function onAbort(signal: Signal, listener: (reason: unknown) => void): () => void {
  // The signals of older React Native keep no reason.
  const run = (): void => listener(signal?.reason ?? Object.assign(new Error('Aborted'), { name: 'AbortError' }))
  if (signal?.aborted) run()
  else signal?.addEventListener('abort', run, { once: true })
  return () => signal?.removeEventListener('abort', run)
}

/** Settles as `work` does, or rejects as soon as `signal` aborts. The work itself goes on. */
export function untilAbort<Value>(work: Promise<Value>, signal: Signal): Promise<Value> {
  if (!signal) return work
  let stop: () => void
  return new Promise<Value>((resolve, reject) => {
    stop = onAbort(signal, reject)
    work.then(resolve, reject)
  }).finally(() => stop())
}

export function delay(ms: number, signal?: Signal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, Math.min(ms, longestTimer))
  })
  return untilAbort(elapsed, signal).finally(() => clearTimeout(timer))
}

/** Next's server memoizes a GET within one render unless it has a signal, so a repeat must carry one. */
export function unmemoized(signal: Signal): AbortSignal {
  return signal ?? new AbortController().signal
}

/** A timer that does not keep a process alive. */
export function inBackground(work: () => void, ms: number): ReturnType<typeof setTimeout> {
  const timer = setTimeout(work, Math.min(ms, longestTimer))
  Object(timer).unref?.()
  return timer
}

/** Waits for `work`, but for at most `ms`. Gives whether it was done in time. */
export async function within(ms: number, work: Promise<unknown>): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const late = new Promise<false>((resolve) => {
    timer = setTimeout(() => resolve(false), ms)
  })
  try {
    return await Promise.race([work.then(() => true), late])
  } finally {
    clearTimeout(timer)
  }
}
