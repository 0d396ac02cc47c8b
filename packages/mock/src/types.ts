import type { FaultRule } from '@specwire/generator/model'

declare global {
  /** Each generated declaration file adds its server here. */
  interface SpecwireServers {}
  /** The default server's declaration file adds its `name` here. */
  interface SpecwireDefault {}
}

// biome-ignore lint/suspicious/noExplicitAny: before the first generation, everything has to compile
type Cold = any

export type ServerName = [keyof SpecwireServers] extends [never] ? string : keyof SpecwireServers

export type DefaultServer = SpecwireDefault extends { name: infer Name extends ServerName } ? Name : ServerName

type At<Table, Key> = Table[Key & keyof Table]

type ColdEntry = {
  init: Record<keyof MockInput, Cold>
  result: { ok: true; status: number; data: Cold }
}

type Operations<Name> = Name extends keyof SpecwireServers
  ? At<SpecwireServers[Name], 'operations'>
  : Record<string, Record<string, ColdEntry>>

type Named<Name> = Name extends keyof SpecwireServers
  ? At<At<SpecwireServers[Name], 'schemas'>, 'response'>
  : Record<string, Cold>

/** A request's values, under the names that the caller writes, and with the types of their schemas. */
export interface MockInput {
  params: Record<string, unknown>
  query: Record<string, unknown>
  /** All of them, in lower case. The declared ones are also there under the document's spelling. */
  headers: Record<string, unknown>
  cookies: Record<string, unknown>
  body: unknown
}

/** A caller may pass a FormData, or a Date for a string. What arrives is the fields, and the string. */
type Arrived<Value, Whole = Value> = Value extends
  | FormData
  | URLSearchParams
  | ReadableStream
  | ArrayBuffer
  | ArrayBufferView
  ? never
  : Value extends Date
    ? string extends Whole
      ? never
      : Date
    : Value extends Blob | string | number | bigint | boolean | null | undefined
      ? Value
      : { [Key in keyof Value]: Arrived<Value[Key]> }

type Section<Init, Key> = Init extends unknown
  ? Key extends keyof Init
    ? 0 extends 1 & Init[Key]
      ? Cold
      : unknown extends Init[Key]
        ? unknown
        : Arrived<Init[Key]>
    : undefined
  : never

type Values<Init, Key> = [Exclude<Section<Init, Key>, undefined>] extends [never]
  ? Record<never, never>
  : Exclude<Section<Init, Key>, undefined>

type HandlerInput<Init> = {
  params: Values<Init, 'params'>
  query: Values<Init, 'query'>
  headers: Values<Init, 'headers'> & Record<string, unknown>
  cookies: Values<Init, 'cookies'>
  body: Section<Init, 'body'>
  request: Request
}

/** A stream is given as its items. An event needs only its `data`. */
type Given<Data> = 0 extends 1 & Data
  ? Cold
  : Data extends Blob
    ? Blob | Uint8Array | ArrayBuffer | ReadableStream | string
    : Data extends AsyncIterable<infer Item>
      ? Items<Item extends { event: string; data: unknown } ? Omit<Item, 'event'> & { event?: string } : Item>
      : Data

type Items<Item> = Iterable<Item> | AsyncIterable<Item>

type ReplyOf<Result> = Result extends { status: infer Status }
  ? {
      status: Status
      /** Default: the document's example, or generated data. */
      body?: Result extends { ok: true } ? Given<At<Result, 'data'>> : At<At<Result, 'error'>, 'body'>
      headers?: Record<string, string> | Headers
    }
  : never

type Outcome<Entry> = ReplyOf<At<Entry, 'result'>> | Response | undefined

/** It is conditional so that the compiler resolves it before it types the function, and `status: 200` stays 200. */
type Handler<Entry> = [Entry] extends [infer Known]
  ? (input: HandlerInput<At<Known, 'init'>>) => Outcome<Known> | Promise<Outcome<Known>>
  : never

/** One request that the mock got. */
export interface MockCall extends MockInput {
  /** Undefined for a path or a method that the document does not have. */
  operation: string | undefined
  /** In upper case. */
  method: string
  url: string
  /** Undefined while the call is pending, and after a reset. */
  status: number | undefined
  /** The fault that struck, such as `'reset'` or `'latency, status 503'`. */
  fault?: string
  /** Why the mock refused the request. */
  refusal?: string
}

/** A fake backend. `Name` is the server whose types `on` has. */
export interface Mock<Name = DefaultServer> {
  /** Takes the place of `fetch`. No request leaves the process. */
  fetch(input: string | URL | Request, init?: RequestInit): Promise<Response>
  /**
   * Answers one operation's valid requests, and gives a function that undoes this. The newest handler comes first.
   * One that gives `undefined` passes the request on.
   */
  on<Method extends keyof Operations<Name> & string, Operation extends keyof At<Operations<Name>, Method> & string>(
    method: Method,
    operation: Operation,
    handler: Handler<At<At<Operations<Name>, Method>, Operation>>,
  ): () => void
  /** A valid value of a named schema, as an answer has it, with `given` in place of made-up properties. */
  make<Schema extends keyof Named<Name> & string>(
    schema: Schema,
    given?: Partial<Named<Name>[Schema]>,
  ): Named<Name>[Schema]
  /** The last 10,000 requests, oldest first. */
  readonly calls: readonly MockCall[]
  /** Replaces the faults, and starts their counts again. */
  setFaults(faults: FaultRule | FaultRule[]): void
  /** Forgets the calls, the handlers and the state, and goes back to the faults of the options. */
  reset(): void
}
