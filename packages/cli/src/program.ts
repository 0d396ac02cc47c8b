import { createRequire } from 'node:module'
import { Command, CommanderError } from 'commander'
import { couldNotRun, type ExitCode, fine } from './exit.ts'
import type { Terminal } from './terminal.ts'

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  specwire ${line}`).join('\n')}`

/** Parses the command line, then loads the one command that it names. */
export async function runProgram(args: string[], terminal: Terminal): Promise<ExitCode> {
  let exitCode: ExitCode = fine
  const { version } = createRequire(import.meta.url)('../package.json')
  const program = new Command('specwire')
    .description('Typed API calls from an OpenAPI document, and checks on the contract.')
    .version(version, '-v, --version')
    .exitOverride()
    .showHelpAfterError('Add --help for the usage.')
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    })
    .addHelpText('after', '\nExit codes: 0 fine, 1 the check found something, 2 it could not run.')

  program
    .command('generate')
    .description('write the types and routes')
    .argument('[source...]', 'files or URLs (default: the config file, else openapi*.{json,yaml,yml})')
    .option('--temp-dir <dir>', 'where the files go (default: df)')
    .option('--check', 'write nothing, and exit 1 if a file is stale or no tsconfig includes the types')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('generate', 'generate api.yaml --temp-dir src/api', 'generate --check'))
    .action(async (sources, flags) => {
      exitCode = await (await import('./commands/generate.ts')).generate(sources, flags, terminal)
    })

  try {
    await program.parseAsync(args, { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    return error.exitCode === 0 ? fine : couldNotRun
  }
  return exitCode
}
