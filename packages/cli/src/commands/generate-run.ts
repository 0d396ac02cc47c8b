import { once } from 'node:events'
import { constants } from 'node:os'
import spawn from 'cross-spawn'
import { type ExitCode, UsageError } from '../exit.ts'
import type { Host } from '../terminal.ts'

/** Ctrl+C reaches the program by itself. A second signal at once would cut its clean-up short. */
const graceMs = 1000

/** Runs a program on this terminal, so that its keys and colours work, and gives its exit code. */
export async function runBeside(
  [program = '', ...args]: string[],
  interrupted: Promise<void>,
  { cwd }: Host,
): Promise<ExitCode> {
  const child = spawn(program, args, { cwd, stdio: 'inherit' })
  interrupted.then(() => setTimeout(() => child.kill(), graceMs).unref())
  try {
    await once(child, 'exit')
  } catch (error) {
    const reason = error instanceof Error ? error.message : error
    throw new UsageError(`Cannot run ${program} (${reason}). Check its name, and that it is installed.`)
  }
  // As a shell reports a program that a signal ended.
  return child.signalCode ? 128 + constants.signals[child.signalCode] : (child.exitCode ?? 0)
}
