export const fine = 0
/** The check ran, and found something. */
export const found = 1
/** Bad input or wrong usage. */
export const couldNotRun = 2

/** One of the above, or that of a program that the command ran. */
export type ExitCode = number

/** Stops a command with exit code 2. The message says what is wrong and what to do. */
export class UsageError extends Error {
  override name = 'UsageError'
}
