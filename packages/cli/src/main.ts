import { couldNotRun, type ExitCode } from './exit.ts'
import { createTerminal, type Host, processHost, type Terminal } from './terminal.ts'

async function dispatch(args: string[], terminal: Terminal): Promise<ExitCode> {
  // `generate` with nothing changed is quicker than loading the parser, and with no flags it needs none.
  if (args[0] === 'generate' && !args.some((arg) => arg.startsWith('-'))) {
    const { generate } = await import('./commands/generate.ts')
    return generate(args.slice(1), {}, terminal)
  }
  const { runProgram } = await import('./program.ts')
  return runProgram(args, terminal)
}

/** Runs one command line, and never throws. */
export async function main(args: string[], host: Host = processHost()): Promise<ExitCode> {
  const terminal = createTerminal(host)
  try {
    return await dispatch(args, terminal)
  } catch (error) {
    const { printable } = await import('@specwire/generator')
    const expected = error instanceof Error && ['SpecwireError', 'UsageError'].includes(error.name)
    const text = error instanceof Error ? (expected ? error.message : (error.stack ?? error.message)) : String(error)
    terminal.error(text.split('\n').map(printable).join('\n'))
    if (args.includes('--json')) terminal.json({ error: error instanceof Error ? error.message : text })
    return couldNotRun
  }
}
