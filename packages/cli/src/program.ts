import { createRequire } from 'node:module'
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander'
import { addTypesFlags, respellTypesFlags } from './commands/types/flags.ts'
import { couldNotRun, type ExitCode, fine } from './exit.ts'
import type { Terminal } from './terminal.ts'

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  specwire ${line}`).join('\n')}`

const manySources = 'files or URLs (default: those of the config file, else openapi*.{json,yaml,yml})'
const oneSource = 'a file or a URL (default: the default server of the project)'

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value]

function wholeNumber(min: number, max: number = 2 ** 31 - 1): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text)
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`)
  }
}

/** All after `generate --run` is another program's command line, flags included. */
function splitAtRun(args: string[]): { own: string[]; command?: string[] } {
  const at = args[0] === 'generate' ? args.indexOf('--run') : -1
  return at < 0 ? { own: args } : { own: args.slice(0, at + 2), command: args.slice(at + 1) }
}

/** Parses the command line, then loads the one command that it names. */
export async function runProgram(args: string[], terminal: Terminal): Promise<ExitCode> {
  let exitCode: ExitCode = fine
  const { own, command } = splitAtRun(args[0] === 'types' ? respellTypesFlags(args) : args)
  const { version } = createRequire(import.meta.url)('../package.json')
  const program = new Command('specwire')
    .description('Typed API calls from an OpenAPI document, and checks on the contract.')
    .version(version, '-v, --version')
    .exitOverride()
    .showHelpAfterError('Add --help for the usage.')
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
      getOutHelpWidth: () => Math.min(terminal.stdout.columns || 100, 120),
    })
    .addHelpText('after', '\nExit codes: 0 fine, 1 the check found something, 2 it could not run.')

  program
    .command('generate')
    .description('write the types and routes')
    .argument('[source...]', manySources)
    .option('--temp-dir <dir>', 'where the files go (default: df)')
    .addOption(new Option('-w, --watch', 'generate again after each change').conflicts(['check', 'json']))
    .option('--run <command...>', 'with --watch: start this once the files are there, and end with it; goes last')
    .addOption(
      new Option('--copy-to <dir>', 'also copy the files there, as into a build').conflicts(['check', 'watch']),
    )
    .option('--check', 'write nothing, and exit 1 if a file is stale or no tsconfig includes the types')
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        'generate',
        'generate api.yaml --temp-dir src/api',
        'generate --watch --run ng serve',
        'generate --check',
      ),
    )
    .action(async (sources, flags) => {
      exitCode = await (await import('./commands/generate.ts')).generate(sources, { ...flags, run: command }, terminal)
    })

  program
    .command('init')
    .description('set a project up: the plugin, the types and the scripts, then generate')
    .argument('[source]', 'a file or a URL (default: the document that is found in the project)')
    .option('--dry-run', 'show the changes, and write nothing')
    .addHelpText('after', examples('init', 'init --dry-run', 'init http://localhost:8000/openapi.json'))
    .action(async (source, flags) => {
      exitCode = await (await import('./commands/init/init.ts')).init(source, flags, terminal)
    })

  program
    .command('lint')
    .description('report what is invalid in a document, and what will hurt its client')
    .argument('[source...]', manySources)
    .option('--strict', 'exit 1 on warnings too')
    .option('--all', 'list each finding, where those that are alike are shown once')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('lint', 'lint api.yaml --strict'))
    .action(async (sources, flags) => {
      exitCode = await (await import('./commands/lint/lint.ts')).lint(sources, flags, terminal)
    })

  program
    .command('diff')
    .description('list what changed for a client, and exit 1 if any of it breaks one')
    .argument('<old>', 'a file, a URL, or REV:path from git')
    .argument('<new>', 'likewise')
    .option('--used', "keep the changes to operations that this project's source names, with their calls")
    .addOption(new Option('--markdown', 'print Markdown, for a pull request').conflicts('json'))
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples('diff origin/main:openapi.json openapi.json', 'diff v1.yaml v2.json --used --markdown'),
    )
    .action(async (before, after, flags) => {
      exitCode = await (await import('./commands/diff/diff.ts')).diff(before, after, flags, terminal)
    })

  program
    .command('mock')
    .description('serve a fake backend from a document')
    .argument('[source]', oneSource)
    .option('-p, --port <number>', 'the port, or 0 for a free one', wholeNumber(0, 65_535), 4010)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--seed <number>', 'the same seed gives the same answers and faults (default: 1)', wholeNumber(0))
    .option('--state', 'remember what is created, changed and deleted')
    .option('--latency <ms>', 'wait before each answer: 200, or 100-500')
    .option('--fault <rule>', 'such as status=503,rate=0.2 or reset,operation=getUser,times=2; repeatable', collect)
    .option('--origin <url>', 'a page that may call the mock, beside local ones; repeatable', collect)
    .option('--max-body <bytes>', 'refuse a larger request body with 413', wholeNumber(0), 10 * 2 ** 20)
    .addHelpText(
      'after',
      examples('mock', 'mock api.yaml --port 4000 --latency 100-500', 'mock --fault status=429,retry-after=2,rate=0.3'),
    )
    .action(async (source, flags) => {
      exitCode = await (await import('./commands/mock/mock.ts')).mock(source, flags, terminal)
    })

  program
    .command('verify')
    .description('call a running API, and check its answers against the document')
    .argument('<base-url>', "where the document's paths start, such as http://localhost:8000/api")
    .argument('[source]', oneSource)
    .option('-H, --header <line>', "a header for each call, such as 'Authorization: Bearer ...'; repeatable", collect)
    .option('--param <name=value>', 'the value of a parameter; repeatable', collect)
    .option('--include <pattern>', "only these operations: '/pets/**', 'get /pets/*', 'tag:pets'; repeatable", collect)
    .option('--exclude <pattern>', 'not these operations; repeatable', collect)
    .option('--unsafe', 'also send POST, PUT, PATCH and DELETE, which change data')
    .option('--check-auth', 'also check that each secured operation refuses a call with no credentials')
    .option('--wait <ms>', 'first wait this long for the server to come up', wholeNumber(0))
    .option('--concurrency <number>', 'calls at a time', wholeNumber(1, 256), 4)
    .option('--timeout <ms>', 'for each call', wholeNumber(1), 10_000)
    .option('--deadline <ms>', 'for the whole run', wholeNumber(1), 300_000)
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        'verify http://localhost:4000',
        'verify https://staging.example.com/v1 -H "X-Api-Key: $KEY" --param id=7',
      ),
    )
    .action(async (baseUrl, source, flags) => {
      exitCode = await (await import('./commands/verify/verify.ts')).verify(baseUrl, source, flags, terminal)
    })

  program
    .command('infer')
    .description('write a document from recorded traffic or saved answers')
    .argument('<sample...>', 'HAR files, or files or URLs of JSON')
    .option('-o, --output <file>', 'a .json or .yaml file (default: JSON on standard output)')
    .option(
      '--operation <route>',
      "what JSON samples answer, or a path of a HAR: 'GET /users/{id}'; repeatable",
      collect,
    )
    .option('--origin <url>', "the API's origin, where the samples call several; repeatable", collect)
    .option('-H, --header <line>', 'a header for each sample that is a URL; repeatable', collect)
    .option('--force', 'replace the output if it exists')
    .addHelpText(
      'after',
      examples(
        'infer app.har -o openapi.json',
        "infer ann.json bob.json --operation 'GET /users/{id}' -o openapi.yaml",
      ),
    )
    .action(async (samples, flags) => {
      exitCode = await (await import('./commands/infer.ts')).infer(samples, flags, terminal)
    })

  addTypesFlags(program.command('types'))
    .description("write one file of openapi-typescript's shape, with that tool's flags")
    .argument('[source]', 'a file, a URL, or - (default: standard input, else the default server of the project)')
    .addHelpText('after', examples('types openapi.yaml -o src/schema.d.ts', 'types --enum < openapi.json > schema.ts'))
    .action(async (source, flags) => {
      exitCode = await (await import('./commands/types/types.ts')).types(source, flags, terminal)
    })

  program
    .command('migrate')
    .description('rewrite code on openapi-fetch and openapi-react-query, and exit 1 if any is left to do by hand')
    .argument('[source]', 'a file or a URL (default: the document that is found in the project)')
    .option('--dry-run', 'print the diff, and write nothing')
    .option('--force', 'also write over changes that git could not bring back')
    .addHelpText('after', examples('migrate --dry-run', 'migrate ../server/openapi.yaml'))
    .action(async (source, flags) => {
      exitCode = await (await import('./commands/migrate/migrate.ts')).migrate(source, flags, terminal)
    })

  try {
    await program.parseAsync(own, { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    return error.exitCode === 0 ? fine : couldNotRun
  }
  return exitCode
}
