import { type Api, formatWarnings, loadApi, type Operation, resolveOptions } from '@specwire/generator'
import { responseFor } from '@specwire/generator/model'
import { createChecker } from '@specwire/generator/validation'
import { couldNotRun, type ExitCode, fine, found, UsageError } from '../../exit.ts'
import { sourceNamed } from '../../project.ts'
import type { Terminal } from '../../terminal.ts'
import { type Call, createCaller, reasonOf } from './client.ts'
import { createInputs, isSafe } from './inputs.ts'
import { flawsOf } from './judge.ts'
import { printResults, type Result, tally } from './report.ts'

export interface VerifyFlags {
  header?: string[]
  param?: string[]
  include?: string[]
  exclude?: string[]
  unsafe?: boolean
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

function createVerifier(
  api: Api,
  call: Call,
  headers: Record<string, string>,
  flags: VerifyFlags,
): (operation: Operation) => Promise<Omit<Result, 'operation' | 'method' | 'path'>> {
  const check = createChecker(api.schemas)
  const inputs = createInputs(api, parametersOf(flags.param), headers, check)
  const end = Date.now() + flags.deadline
  const hostOf = (url: string): string | undefined => /^(?:\w+:)?\/\/([^/]*)/.exec(url)?.[1]

  return async (operation) => {
    const skip = (reason: string, status?: number): Pick<Result, 'outcome' | 'status' | 'reasons'> => ({
      outcome: 'skipped',
      status,
      reasons: [reason],
    })
    if (!isSafe(operation) && !flags.unsafe) return skip('it may change data. --unsafe sends it')
    if (operation.baseUrl !== undefined && hostOf(operation.baseUrl) !== hostOf(api.baseUrl))
      return skip('the document puts it on another server')
    if (operation.method === 'trace') return skip('fetch cannot send TRACE')
    const init = inputs.initOf(operation)
    if (typeof init === 'string') return skip(init)
    const time = Math.min(flags.timeout, end - Date.now())
    if (time <= 0) return { outcome: 'failed', reasons: [`not called within the deadline of ${flags.deadline} ms`] }

    const controller = new AbortController()
    const timer = setTimeout(() => controller.abort(new Error(`no complete answer within ${time} ms`)), time)
    try {
      const answer = await call(operation, init, controller.signal)
      const { status, ok } = answer.response
      const isAnonymous = Object.keys(headers).length === 0
      if (
        isAnonymous &&
        (status === 401 || status === 403) &&
        operation.security.length > 0 &&
        !responseFor(operation, status)
      )
        return skip('it needs credentials. Give them with --header', status)
      const reasons = await flawsOf(answer, operation, api, check, controller.signal)
      if (ok) inputs.learn(operation, answer.value)
      return { outcome: reasons.length > 0 ? 'failed' : 'passed', status, reasons }
    } catch (error) {
      const cause = error instanceof Error && error.cause instanceof RangeError ? error.cause : error
      // The client refuses with a TypeError what it cannot send as given.
      const wasNotSent = cause instanceof RangeError || cause instanceof TypeError
      return wasNotSent ? skip(reasonOf(error)) : { outcome: 'failed', reasons: [reasonOf(error)] }
    } finally {
      clearTimeout(timer)
      controller.abort()
    }
  }
}

export async function verify(
  baseUrl: string,
  word: string | undefined,
  flags: VerifyFlags,
  terminal: Terminal,
): Promise<ExitCode> {
  const base = baseOf(baseUrl)
  const headers = headersOf(flags.header)
  const configured = await resolveOptions({ include: flags.include }, terminal.cwd)
  const exclude = flags.exclude ? [...(configured.exclude ?? []), ...flags.exclude] : configured.exclude
  const options = { ...configured, exclude }
  const { api, warnings } = await loadApi(sourceNamed(word, options), options)
  for (const line of formatWarnings(warnings.filter(({ code }) => code === 'unmatched-pattern'))) terminal.warn(line)
  const verifyOne = createVerifier(api, await createCaller(api, base, headers), headers, flags)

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
  else printResults(results, terminal)
  const answered = results.filter(({ outcome, status }) => outcome !== 'skipped' && status !== undefined)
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
