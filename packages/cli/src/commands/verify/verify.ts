import { type Api, formatWarnings, loadApi, type Operation, resolveOptions } from '@specwire/generator'
import { couldNotRun, type ExitCode, fine, found, UsageError } from '../../exit.ts'
import { sourceNamed } from '../../project.ts'
import type { Terminal } from '../../terminal.ts'
import { createCaller } from './client.ts'
import { isSafe } from './inputs.ts'
import { printResults, type Result, tally } from './report.ts'
import { createVerifier } from './verifier.ts'
import { waitForServer } from './wait.ts'

export interface VerifyFlags {
  header?: string[]
  param?: string[]
  include?: string[]
  exclude?: string[]
  unsafe?: boolean
  checkAuth?: boolean
  wait?: number
  concurrency: number
  timeout: number
  deadline: number
  json?: boolean
}

// No message here quotes what the user wrote: it may hold a secret.
function baseOf(text: string): URL {
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined
  if (!url) throw new UsageError('The base URL must start with http:// or https://, as in http://localhost:8000/api.')
  if (url.username || url.password || /[?#]/.test(text))
    throw new UsageError('The base URL may hold no credentials and no query. Use --header and --param.')
  return url
}

function headersOf(lines: string[] = []): Record<string, string> {
  const entries = lines.map((line, index) => {
    const [, name, value] = /^([\w!#$%&'*+.^`|~-]+):[ \t]*([\t -~]*)$/.exec(line) ?? []
    if (name && value) return [name.toLowerCase(), value]
    throw new UsageError(`Header number ${index + 1} must be 'Name: value', on one line. Is a variable unset?`)
  })
  return Object.fromEntries(entries)
}

function parametersOf(pairs: string[] = []): Map<string, string> {
  if (pairs.some((pair) => !/^[^=]+=./s.test(pair))) throw new UsageError('Each --param must be name=value.')
  return new Map(pairs.map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]))
}

/** Lists come before what lies below them, so that their ids are known. Writes follow, and deletions are last. */
function wavesOf({ operations }: Api): Operation[][] {
  const rank = (one: Operation): number =>
    isSafe(one) ? one.path.split('{').length : one.method === 'delete' ? 1001 : 1000
  const ranks = [...new Set(operations.map(rank))].sort((a, b) => a - b)
  return ranks.map((wanted) => operations.filter((operation) => rank(operation) === wanted))
}

export async function verify(
  baseUrl: string,
  word: string | undefined,
  flags: VerifyFlags,
  terminal: Terminal,
): Promise<ExitCode> {
  const base = baseOf(baseUrl)
  const headers = headersOf(flags.header)
  const parameters = parametersOf(flags.param)
  const configured = await resolveOptions({ include: flags.include }, terminal.cwd)
  const exclude = flags.exclude ? [...(configured.exclude ?? []), ...flags.exclude] : configured.exclude
  const options = { ...configured, exclude }
  // The document may be one that the same server gives.
  if (flags.wait) {
    terminal.progress(`Waiting for ${base.href}...`)
    const failure = await waitForServer(base, flags.wait, flags.timeout)
    if (failure)
      throw new UsageError(`${base.href} was not up within ${flags.wait} ms (${failure}). Is the API running?`)
  }
  const { api, warnings } = await loadApi(sourceNamed(word, options), options)
  for (const line of formatWarnings(warnings.filter(({ code }) => code === 'unmatched-pattern'))) terminal.warn(line)
  const verifyOne = createVerifier(api, await createCaller(api, base, headers), { ...flags, headers, parameters })

  const byOperation = new Map<Operation, Result>()
  for (const wave of wavesOf(api)) {
    const pending = wave.values()
    const work = async (): Promise<void> => {
      for (const operation of pending) {
        terminal.progress(`Verifying ${byOperation.size + 1} of ${api.operations.length}...`)
        const { name, method, path } = operation
        byOperation.set(operation, {
          operation: name,
          method: method.toUpperCase(),
          path,
          ...(await verifyOne(operation)),
        })
      }
    }
    await Promise.all(Array.from({ length: wave.every(isSafe) ? flags.concurrency : 1 }, work))
  }

  const results = api.operations.flatMap((operation) => byOperation.get(operation) ?? [])
  const counts = tally(results)
  if (flags.json) terminal.json({ ...counts, results })
  else printResults(results, flags.checkAuth === true, terminal)
  const answered = results.filter(
    ({ outcome, status, anonymous }) => (outcome !== 'skipped' || anonymous) && status !== undefined,
  )
  if (answered.length === 0) {
    terminal.error(
      counts.failed > 0 ? `Nothing answered at ${base.href}. Is the API running?` : 'No operation could be checked.',
    )
    return couldNotRun
  }
  const basePath = api.baseUrl.replace(/^(\w+:)?\/\/[^/]*|\/$/g, '')
  if (basePath && base.pathname === '/' && answered.every(({ status }) => status === 404))
    terminal.warn(`Every answer was 404. Does the base URL lack the document's base path?`)
  return counts.failed > 0 ? found : fine
}
