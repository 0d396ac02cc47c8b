import type { Api, BodiesOptions, MockOptions, Operation } from '@specwire/generator/model'
import { createChecker, didYouMean, isRequired } from '@specwire/generator/validation'
import {
  allowedBy,
  basePathOf,
  createAppShape,
  createRouter,
  invalidRequest,
  type Match,
  matchFor,
  problem,
  type Reading,
  Refusal,
  readRequest,
  reasonOf,
  withoutBody,
} from '@specwire/server/internal'
import { createValueMaker } from './data/values.ts'
import { badOption, createFaultPlan, describeStrike } from './faults.ts'
import { createFixtures, type Fixtures } from './fixtures.ts'
import { seededRandom } from './random.ts'
import { answer, type Question, type Reply } from './response/answer.ts'
import { chooseStatus, readPreference } from './response/prefer.ts'
import { createState } from './state/state.ts'
import { createStore, type Store } from './state/store.ts'
import type { MockCall, MockInput } from './types.ts'
import { abortable, ConnectionReset, damaged, delay, endingWith } from './wire.ts'

type Outcome = Reply | Response | undefined

export type Handler = (input: MockInput & { request: Request }) => Outcome | Promise<Outcome>

export interface EngineOptions extends MockOptions {
  baseUrl?: string
  bodies?: BodiesOptions
  /** Take a path behind a prefix that the document never mentions. */
  anyPrefix: boolean
  /** With `state`: what an earlier version of the document has left. Default: nothing. */
  store?: Store
}

/** What all the ways in share. */
export interface Engine {
  api: Api
  /** Whether a URL is the mock's to answer: one below its `baseUrl`, or without that a path of the document. */
  isMeant(url: URL): boolean
  make: Fixtures['make']
  /** Rejects as `fetch` would. `onCall` gets the record at once, and it is filled in as the call goes on. */
  handle(request: Request, onCall: (call: MockCall) => void): Promise<Response>
  on(method: string, operation: string, handler: Handler): () => void
  setFaults(faults: NonNullable<MockOptions['faults']>): void
  reset(): void
}

export function createEngine(api: Api, options: EngineOptions): Engine {
  const { seed = 1, faults = [], baseUrl, bodies, anyPrefix, store = createStore() } = options
  const shape = createAppShape(api, bodies)
  const reading: Reading = {
    schemas: api.schemas,
    check: createChecker(api.schemas),
    limits: { bodyBytes: Infinity, uploadBytes: Infinity, depth: Infinity, fields: Infinity },
    isRequired: (parameter) => isRequired(parameter, api),
  }
  const makeValue = createValueMaker(api.schemas, reading.check)
  const route = createRouter(api, { baseUrl, anyPrefix, isLenient: true })
  const fixtures = createFixtures(seed, reading, makeValue, shape)
  const state = options.state ? createState(api, store, { ...reading, seed, makeValue }) : undefined
  let overrides: { operation: Operation; handler: Handler }[] = []
  let plan = createFaultPlan(faults, seed)

  function refuse(call: MockCall, status: number, reason: string, headers?: Record<string, string>): Response {
    call.refusal = reason
    return problem(status, reason, {}, headers)
  }

  async function overridden(question: Question, body: unknown, request: Request): Promise<Response | undefined> {
    for (const { operation, handler } of overrides) {
      const outcome = operation === question.operation ? await handler({ ...question.input, body, request }) : undefined
      if (outcome) return outcome instanceof Response ? outcome : answer(question, outcome)
    }
    return undefined
  }

  async function respond(request: Request, match: Match, call: MockCall): Promise<Response> {
    const { operation } = match
    const { headers, signal } = request
    // The fault is drawn before anything is awaited, so that calls meet their faults in the order they were made.
    const strike = plan(operation)
    const fault = describeStrike(strike)
    if (fault) call.fault = fault
    // An override gets the request with its body unread.
    const { input, issues, source } = await readRequest(request.clone(), new URL(request.url), match, reading)
    Object.assign(call, input)
    if (shape && source && issues.length === 0)
      call.body = shape.received(operation, source.media, input.body, source.json)
    await delay(strike.hang ? Infinity : strike.latency, signal)
    if (strike.reset) throw new ConnectionReset()

    // The same request gets the same answer, whatever came before it.
    const random = seededRandom(seed, operation.name, input.params, input.query, input.body)
    const preference = readPreference(headers.get('prefer'))
    const question = {
      ...reading,
      operation,
      input,
      accept: headers.get('accept'),
      preference,
      random,
      makeValue,
      shape,
    }
    const usual = async (): Promise<Response> => {
      if (strike.status) {
        const retry: Record<string, string> =
          strike.retryAfter === undefined ? {} : { 'retry-after': `${strike.retryAfter}` }
        return answer(question, { status: strike.status, headers: retry })
      }
      if (issues.length > 0) {
        call.refusal = reasonOf(issues)
        return invalidRequest(operation.name, issues)
      }
      const status = chooseStatus(operation, preference)
      if (typeof status === 'string') return refuse(call, 400, status)
      const given = await overridden(question, call.body, request)
      if (given) return given
      const isAsked = preference.status !== undefined || preference.example !== undefined || preference.dynamic
      const kept = isAsked ? undefined : state?.({ operation, url: request.url, input, media: source?.media, status })
      return answer({ ...question, shape: undefined }, kept ?? { status })
    }
    return strike.body ? damaged(await usual(), strike.body) : endingWith(await usual(), signal)
  }

  async function dispatch(request: Request, call: MockCall): Promise<Response> {
    const url = new URL(request.url)
    const matches = route(url)
    const match = matchFor(matches, request.method)
    if (match) {
      call.operation = match.operation.name
      const response = await respond(request, match, call).catch((error) => {
        if (error instanceof Refusal) return refuse(call, error.status, error.message)
        throw error
      })
      return call.method === 'HEAD' ? withoutBody(response) : response
    }
    if (matches.length === 0) {
      const advice = didYouMean(
        url.pathname.slice(0, 200),
        api.operations.map(({ path }) => path),
      )
      return refuse(call, 404, `${api.name} has no path ${url.pathname}.${advice}`)
    }
    const allow = allowedBy(matches)
    return refuse(call, 405, `${url.pathname} takes ${allow}, not ${call.method}.`, { allow })
  }

  return {
    api,
    isMeant(url) {
      if (baseUrl === undefined) return route(url).length > 0
      return new URL(baseUrl, url).origin === url.origin && `${url.pathname}/`.startsWith(`${basePathOf(baseUrl)}/`)
    },
    make: fixtures.make,
    async handle(request, onCall) {
      request.signal.throwIfAborted()
      const input = {
        params: {},
        query: {},
        headers: Object.fromEntries(request.headers),
        cookies: {},
        body: undefined,
      }
      const call: MockCall = {
        operation: undefined,
        method: request.method.toUpperCase(),
        url: request.url,
        ...input,
        status: undefined,
      }
      onCall(call)
      const response = await abortable(dispatch(request, call), request.signal)
      call.status = response.status
      return response
    },
    on(method, name, handler) {
      const own = api.operations.filter((one) => one.method === method.toLowerCase())
      const operation = own.find((one) => one.name === name || one.path === name)
      if (!operation) {
        const advice = didYouMean(
          name,
          own.flatMap((one) => [one.name, one.path]),
        )
        throw badOption(`${api.name} has no operation ${method} ${name}.${advice}`)
      }
      const override = { operation, handler }
      overrides = [override, ...overrides]
      return () => {
        overrides = overrides.filter((other) => other !== override)
      }
    },
    setFaults(rules) {
      plan = createFaultPlan(rules, seed)
    },
    reset() {
      overrides = []
      store.clear()
      fixtures.reset()
      plan = createFaultPlan(faults, seed)
    },
  }
}
