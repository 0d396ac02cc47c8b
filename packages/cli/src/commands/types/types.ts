import { readFileSync, realpathSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { formatWarnings, type ResolvedOptions, type ResolvedSource } from '@specwire/generator'
import { loadPaths, writeAtomically } from '@specwire/generator/internal'
import { type ExitCode, fine, found, UsageError } from '../../exit.ts'
import { projectOptions, shownPath, sourceNamed } from '../../project.ts'
import type { Terminal } from '../../terminal.ts'
import type { TypesFlags } from './flags.ts'
import { type Redocly, readRedocly } from './redocly.ts'

interface Job {
  source: ResolvedSource
  /** The document, where it came from standard input. */
  piped?: Uint8Array
  /** Absolute. Without one, the text goes to standard output. */
  output?: string
}

/** A flag that does nothing without another. */
const needs = [
  ['conditionalEnums', 'enum', '--conditional-enums has no effect without --enum.'],
  ['dedupeEnums', 'enum', '--dedupe-enums has no effect without --enum.'],
  ['rootTypesKeepCasing', 'rootTypes', '--root-types-keep-casing has no effect without --root-types.'],
  ['rootTypesNoSchemaPrefix', 'rootTypes', '--root-types-no-schema-prefix has no effect without --root-types.'],
] as const

function withHeaders(source: ResolvedSource, redocly: Redocly | undefined): ResolvedSource {
  return source.remote ? { ...source, headers: { ...redocly?.headersFor(source.path), ...source.headers } } : source
}

async function findJobs(
  word: string | undefined,
  flags: TypesFlags,
  options: ResolvedOptions,
  terminal: Terminal,
): Promise<Job[]> {
  const redocly = await readRedocly(flags.redocly, terminal)
  if (redocly && redocly.apis.length > 0) {
    if (word ?? flags.output)
      terminal.warn(`${redocly.file} lists apis, which are used in place of the source and --output.`)
    return redocly.apis.map(({ root, output }) => ({
      source: withHeaders(sourceNamed(root, options), redocly),
      output,
    }))
  }
  if (word?.includes('*') && !URL.canParse(word))
    throw new UsageError('A pattern of files is not supported. List them under apis in a redocly.yaml.')
  const output = flags.output === undefined ? undefined : resolve(terminal.cwd, flags.output)
  const stdin = word === '-' || word === undefined ? terminal.stdin?.() : undefined
  const piped = stdin && (word === '-' || !stdin.isTTY) ? await buffer(stdin) : undefined
  if (word === '-' && !piped?.length) throw new UsageError('Standard input is empty. Pipe a document in.')
  if (piped?.length)
    return [{ source: { name: 'stdin', path: join(options.root, 'stdin'), remote: false }, piped, output }]
  return [{ source: withHeaders(sourceNamed(word, options), redocly), output }]
}

function currentText(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (stats && !stats.isFile())
    throw new UsageError(`${path} is no file. Name one for the output, such as schema.d.ts.`)
  // git may have changed the line ends.
  return stats && readFileSync(path, 'utf8').replaceAll('\r\n', '\n')
}

function write(path: string, text: string, isNew: boolean): void {
  try {
    writeAtomically(isNew ? path : realpathSync(path), text)
  } catch (error) {
    throw new UsageError(`Cannot write ${path} (${(error as NodeJS.ErrnoException).code}). Choose another output.`)
  }
}

export async function types(word: string | undefined, flags: TypesFlags, terminal: Terminal): Promise<ExitCode> {
  for (const [flag, needed, message] of needs) if (flags[flag] && !flags[needed]) terminal.warn(message)
  const options = await projectOptions(terminal, [])
  const jobs = await findJobs(word, flags, options, terminal)
  const results: (Job & { text: string })[] = []
  // Nothing is written until every document is read.
  for (const job of jobs) {
    const { source, piped, output } = job
    if (flags.check && !output) throw new UsageError('--check compares with a file. Name it with --output.')
    if (output === source.path) throw new UsageError('The output is the document itself. Name another file.')
    const readFile = piped && ((path: string): Uint8Array => (path === source.path ? piped : readFileSync(path)))
    const { text, warnings } = await loadPaths(source, options, flags, { readFile })
    for (const line of formatWarnings(warnings)) terminal.warn(line)
    results.push({ ...job, text })
  }

  let exitCode: ExitCode = fine
  for (const { output, text } of results) {
    if (!output) {
      terminal.stdout.write(text)
      continue
    }
    const [current, file] = [currentText(output), shownPath(terminal.cwd, output)]
    if (current === text) terminal.print(`${file} is up to date.`)
    else if (flags.check) {
      terminal.print(`${file} is ${current === undefined ? 'missing' : 'stale'}. Run this again without --check.`)
      exitCode = found
    } else {
      write(output, text, current === undefined)
      terminal.print(`Wrote ${file}.`)
    }
  }
  return exitCode
}
