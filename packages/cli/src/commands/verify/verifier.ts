import type { Api, Operation } from '@specwire/generator'
import { responseFor } from '@specwire/generator/model'
import { createChecker } from '@specwire/generator/validation'
import { isSecured, judgeAnonymous } from './anonymous.ts'
import { type Answer, type Call, reasonOf } from './client.ts'
import { createInputs, type Init, isSafe } from './inputs.ts'
import { flawsOf } from './judge.ts'
import type { Result } from './report.ts'
import { createRedactor } from './secrets.ts'

export interface Settings {
  headers: Record<string, string>
  parameters: Map<string, string>
  unsafe?: boolean
  checkAuth?: boolean
  timeout: number
  deadline: number
}

type Verdict = Omit<Result, 'operation' | 'method' | 'path'>

const longestMessage = 500

const hostOf = (url: string): string | undefined => /^(?:\w+:)?\/\/([^/]*)/.exec(url)?.[1]
const skip = (reason: string, status?: number): Verdict => ({ outcome: 'skipped', status, reasons: [reason] })

/** Gives a function that calls one operation, and judges its answer. */
export function createVerifier(api: Api, call: Call, settings: Settings): (operation: Operation) => Promise<Verdict> {
  const { headers, parameters, timeout, deadline } = settings
  const check = createChecker(api.schemas)
  const inputs = createInputs(api, parameters, headers, check)
  const redact = createRedactor(api, headers, parameters)
  const end = Date.now() + deadline

  /** The signal also aborts afterwards, which ends a stream that is still open. */
  async function inTime<Value>(task: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
    const time = Math.min(timeout, end - Date.now())
    if (time <= 0) throw new Error(`not called within the deadline of ${deadline} ms`)
    const controller = new AbortController()
    const timer = setTimeout(() => controller.abort(new Error(`no complete answer within ${time} ms`)), time)
    try {
      return await task(controller.signal)
    } finally {
      clearTimeout(timer)
      controller.abort()
    }
  }

  async function judge(answer: Answer, operation: Operation, signal: AbortSignal): Promise<Verdict> {
    const { status, ok } = answer.response
    const isDeclared = responseFor(operation, status) !== undefined
    const lacksCredentials = Object.keys(headers).length === 0 && operation.security.length > 0
    if (lacksCredentials && (status === 401 || status === 403) && !isDeclared)
      return skip('it needs credentials. Give them with --header', status)
    const reasons = await flawsOf(answer, operation, api, check, signal)
    if (ok) inputs.learn(operation, answer)
    const verdict: Verdict = { outcome: reasons.length > 0 ? 'failed' : 'passed', status, reasons }
    if (status < 400 && isDeclared) return verdict
    const message = answer.message && redact(answer.message).slice(0, longestMessage)
    return { ...verdict, request: redact(answer.request), message }
  }

  async function verify(operation: Operation, init: Init): Promise<Verdict> {
    const checksAuth = settings.checkAuth && isSecured(operation)
    const bare = checksAuth ? inputs.withoutCredentials(operation, init) : undefined
    // It goes first, while what a DELETE is aimed at is still there.
    const first = bare && (await inTime((signal) => call(operation, bare, signal, { anonymous: true })))
    return inTime(async (signal) => {
      const answer = await call(operation, init, signal)
      const verdict = await judge(answer, operation, signal)
      if (!checksAuth) return verdict
      const anonymous = judgeAnonymous(first ?? answer, answer)
      if (anonymous.verdict !== 'accepted') return { ...verdict, anonymous }
      const reason = `it is secured, but a call with no credentials got ${anonymous.status}`
      return { ...verdict, anonymous, outcome: 'failed', reasons: [reason, ...verdict.reasons] }
    })
  }

  async function attempt(operation: Operation): Promise<Verdict> {
    if (!isSafe(operation) && !settings.unsafe) return skip('it may change data. --unsafe sends it')
    if (operation.baseUrl !== undefined && hostOf(operation.baseUrl) !== hostOf(api.baseUrl))
      return skip('the document puts it on another server')
    if (operation.method === 'trace') return skip('fetch cannot send TRACE')
    const init = inputs.initOf(operation)
    if (typeof init === 'string') return skip(init)
    try {
      return await verify(operation, init)
    } catch (error) {
      const cause = error instanceof Error && error.cause instanceof RangeError ? error.cause : error
      // The client refuses with a TypeError what it cannot send as given.
      const wasNotSent = cause instanceof RangeError || cause instanceof TypeError
      return wasNotSent ? skip(reasonOf(error)) : { outcome: 'failed', reasons: [reasonOf(error)] }
    }
  }

  return async (operation) => {
    const verdict = await attempt(operation)
    return {
      ...verdict,
      reasons: verdict.reasons.map((reason) => (verdict.outcome === 'skipped' ? reason : redact(reason))),
    }
  }
}
