/** Work that yields wherever it may be paused. */
export type Steps<Result> = AsyncGenerator<void, Result, void>

/** Does the work without a pause. */
export async function finish<Result>(steps: Steps<Result>): Promise<Result> {
  for (;;) {
    const step = await steps.next()
    if (step.done) return step.value
  }
}
