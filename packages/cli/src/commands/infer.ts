import { existsSync, realpathSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { printable } from '@specwire/generator'
import { infer as inferFile, writeAtomically } from '@specwire/generator/internal'
import { type ExitCode, fine, UsageError } from '../exit.ts'
import { shownPath } from '../project.ts'
import { count, type Terminal } from '../terminal.ts'

export interface InferFlags {
  output?: string
  force?: boolean
  operation?: string[]
  origin?: string[]
  header?: string[]
}

function parseHeaders(lines: string[]): Record<string, string> {
  const pairs = lines.map((line) => {
    const [, name, value] = /^([\w-]+):\s*(.*)$/s.exec(line) ?? []
    // The line may hold a secret, so it is not quoted.
    if (!name) throw new UsageError("A --header has no name. Write it as 'Name: value'.")
    return [name.toLowerCase(), value]
  })
  return Object.fromEntries(pairs)
}

function checkOutput(output: string, samples: string[], force: boolean | undefined, cwd: string): void {
  if (!existsSync(output)) return
  const file = shownPath(cwd, output)
  if (!statSync(output).isFile()) throw new UsageError(`${file} is no file. Name one, such as openapi.json.`)
  const paths = samples.map((sample) => resolve(cwd, sample)).filter((path) => existsSync(path))
  if (paths.some((path) => realpathSync(path) === realpathSync(output)))
    throw new UsageError(`${file} is one of the samples. Name another file for the output.`)
  if (!force) throw new UsageError(`${file} exists already. Name another file, or add --force to replace it.`)
}

function write(output: string, text: string, cwd: string): void {
  try {
    writeAtomically(existsSync(output) ? realpathSync(output) : output, text)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new UsageError(`Cannot write ${shownPath(cwd, output)} (${code}). Choose another output.`)
  }
}

export async function infer(samples: string[], flags: InferFlags, terminal: Terminal): Promise<ExitCode> {
  const { cwd } = terminal
  const output = flags.output === undefined ? undefined : resolve(cwd, flags.output)
  if (output) checkOutput(output, samples, flags.force, cwd)
  terminal.progress('Reading...')
  const { text, operations, warnings, leftOut } = await inferFile(samples, {
    root: cwd,
    operations: flags.operation,
    origins: flags.origin,
    headers: parseHeaders(flags.header ?? []),
    format: /\.ya?ml$/i.test(output ?? '') ? 'yaml' : 'json',
  })
  for (const warning of warnings) terminal.warn(printable(warning))
  if (!output) {
    terminal.json(JSON.parse(text))
    return fine
  }
  write(output, text, cwd)
  for (const { route, samples } of operations) terminal.print(`  ${printable(route)} (${count(samples, 'sample')})`)
  const rest =
    leftOut > 0 ? ` Left out: ${count(leftOut, 'request')} for pages, assets or other origins, or with no answer.` : ''
  terminal.print(`Wrote ${shownPath(cwd, output)}, with ${count(operations.length, 'operation')}.${rest}`)
  return fine
}
