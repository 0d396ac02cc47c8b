export const fine = 0
/** The check ran, and found something. */
export const found = 1
/** Bad input or wrong usage. */
export const couldNotRun = 2

export type ExitCode = typeof fine | typeof found | typeof couldNotRun

/** Stops a command with exit code 2. The message says what is wrong and what to do. */
export class UsageError extends Error {
  override name = 'UsageError'
}
