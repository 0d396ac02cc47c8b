import type { ApiContext } from './types/context.ts'
import type { CallSettings, Fetch, JsonCodec } from './types/settings.ts'
import type { RouteValidators } from './types/validators.ts'

/** What `fetch` takes as a body. Node's types have no global `BodyInit`. */
export type RequestBody = NonNullable<RequestInit['body']>

/** Gives a parameter's text as it stands in the path, the query or a header, or `''` to leave it out. */
export type ParameterEncoder = (name: string, value: unknown, json: JsonCodec) => string

/** Gives a call's body and its Content-Type. `serialize` is the caller's own way to write the body. */
export type BodyEncoder = (
  input: CallSettings,
  json: JsonCodec,
  serialize?: CallSettings['bodySerializer'],
) => [RequestBody, string | undefined]

/** Sees a parsed body, or with `item` each value of a stream, and the name of the event that held it. */
export type Inspector = (value: unknown, response: Response, item: boolean, event?: string) => void

/** What a stream of events has said about reconnecting. */
export interface StreamPosition {
  /** The last event's id. It is `''` where the server has taken it back. */
  id?: string | undefined
  retry?: number | undefined
  /** The server has said that no more will come. */
  ended?: boolean
}

/** Makes the `ParseError` for a text. */
export type Malformed = (text: string, advice?: string) => Error

/** Gives a route's answers the app's own shape. */
export interface Converter {
  /** `text` is the value's JSON. `event` is given for an item of a stream, and is `''` for a line. */
  received(value: unknown, text: string, response: Response, malformed: Malformed, event?: string): unknown
  /** A path into the body that a call gave, from the document's names to the app's. */
  appPath(path: string[], body: unknown): string[]
  /** A Date as it is sent, with the microseconds that it came with. */
  writeInstant(date: Date): string | undefined
}

/** Generated code cannot import the client's errors, so a reader is handed the ways to make them. */
export type StreamReader = (
  request: {
    json: JsonCodec
    context: ApiContext
    route: { converter?: Converter }
    hooks: { check?: Inspector; position?: StreamPosition }
  },
  response: Response,
  broken: (cause: unknown) => never,
  malformed: Malformed,
) => AsyncIterable<unknown>

/** Reads a body as text where it passes the test, and else refuses it. */
export interface TextReading {
  isText(body: string): boolean
}

/** How to read a body. `skip` drops it, and `refuse` marks a media type that was not declared. */
export type Reading = 'json' | 'text' | 'blob' | 'skip' | 'refuse' | TextReading | StreamReader

/** Alternatives, each from a security scheme's name to scopes. */
export type Security = Record<string, string[]>[]

/** Where a security scheme's credential goes. `prefix` is an HTTP scheme, such as `Bearer`. */
export interface Scheme {
  in: 'header' | 'query' | 'cookie' | 'tls'
  name: string
  prefix?: string
}

/** One operation. Each optional member is absent where the default holds. */
export interface Route {
  name: string
  /** In lower case. */
  method: string
  /** As the document spells it. */
  path: string
  tags?: string[]
  /** The evident paging parameter, by the name that the caller writes. */
  paging?: ['query' | 'body', string]
  /** The declared header parameters that are not credentials, in lower case. */
  headers?: string[]
  /** The declared query parameters that are credentials, by the name that the caller writes. */
  secrets?: string[]
  /** A parameter takes a number and a bigint alike, with the `bodies` option. */
  bigints?: boolean
  /** Default: the server's. */
  security?: Security
  /** The operation's own server. */
  baseUrl?: string
  /** `path` with the caller's names for its parameters, and no fragment. */
  template?: string
  /** From the caller's name for a query parameter to the document's. */
  names?: Record<string, string>
  /** By location and name, such as `'query color'`. Default: OpenAPI's styles. */
  styles?: Record<string, ParameterEncoder>
  /** Reshapes the caller's parameters before they are serialized. */
  prepare?: (input: CallSettings) => CallSettings
  /** Default: JSON. */
  body?: BodyEncoder
  /** Default: `'application/json'`. */
  accept?: string
  /** Decides from an answer's status, its Content-Type and the caller's `accept`. Default: JSON. */
  read?: (status: number, type: string, accept?: string) => Reading
  /** The data of a success is `unknown`, so it may be a stream of events that nobody declared. */
  untyped?: boolean
  /** Present where the `bodies` option changes a body of this route. */
  converter?: Converter
  /** Present with `validation: true`. */
  validators?: RouteValidators
}

/** One document. */
export interface Server {
  name: string
  version: string
  baseUrl?: string
  schemes?: Record<string, Scheme>
  /** What most of its operations ask for. Default: nothing. */
  security?: Security
  /** Stands in for the global `fetch`. The plugins' `mock` option sets it. */
  fetch?: Fetch
  /** Each is there by name and by path, such as `'get getUser'` and `'get /users/{id}'`. */
  routes: Record<string, Route>
}

/** The default export of the generated `routes.mjs`. */
export interface Routes {
  /** The default server is first. */
  servers: Server[]
  /** What to do about an operation that is not in the table. */
  hint?: string
  /** Adds the routes that were left out. Present where `bundle: 'auto'` has split the table. */
  load?: (() => Promise<unknown>) | undefined
}
