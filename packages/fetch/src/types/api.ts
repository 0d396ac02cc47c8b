import type { Middleware } from '../request.ts'
import type { Route } from '../route.ts'

import type { MissingInit, WrongMethod } from './mistakes.ts'
import type { CallOptions, DerivedOptions } from './options.ts'
import type { At, DefaultServer, Entry, Operations, ServerName, ServerTypes } from './registry.ts'
import type { Success } from './result.ts'
import type { HeaderValues, ParseAs, UndeclaredEvent, Values } from './settings.ts'

type QueryKey<Spellings, Key> = Key extends keyof Spellings ? Spellings[Key] : Key

/** The `needs` that a client's own headers and query meet. For most clients that is none. */
export type Supplied<Name, Header, Query> = Extract<
  ServerTypes<Name>['needs'],
  | (Header extends Values ? `header:${Lowercase<keyof Header & string>}` : never)
  | `query:${QueryKey<ServerTypes<Name>['queryKeys'], keyof Query> & string}`
>

type Met<Group, Place extends string, Given> = {
  [Key in keyof Group & string]: `${Place}:${Place extends 'header' ? Lowercase<Key> : Key}` extends Given ? Key : never
}[keyof Group & string]

type Without<Group, Keys> = { [Key in keyof Group as Key extends Keys ? never : Key]: Group[Key] }

type Loosened<Group, Keys> = Without<Group, Keys> & {
  [Key in keyof Group as Key extends Keys ? Key : never]?: Group[Key] | undefined
}

type Declared<Group> = { [Key in keyof Group as string extends Key ? never : Key]: Group[Key] }

type RelaxedGroup<Init, Key extends string, Place extends string, Needs, Given> = Key extends keyof Init
  ? [Extract<Needs, `${Place}:${string}`>] extends [never]
    ? Pick<Init, Key>
    : Extract<Needs, `${Place}:${string}`> extends Given
      ? { [_ in Key]?: Loosened<Init[Key], Met<Declared<Init[Key]>, Place, Given>> | undefined }
      : { [_ in Key]: Loosened<Init[Key], Met<Declared<Init[Key]>, Place, Given>> }
  : unknown

type Relaxed<Init, Needs, Given> = Init extends unknown
  ? Without<Init, 'headers' | 'query'> &
      RelaxedGroup<Init, 'headers', 'header', Needs, Given> &
      RelaxedGroup<Init, 'query', 'query', Needs, Given>
  : never

/** An operation's inputs. Only one that needs something the client supplies pays for the mapped types. */
export type InputOf<Found extends Entry, Given> = [Given] extends [never]
  ? Found['init']
  : [Extract<Found['needs'], Given>] extends [never]
    ? Found['init']
    : Relaxed<Found['init'], Found['needs'], Given>

type Arguments<Found extends Entry, Given, Options> = Found['needs'] extends Given
  ? [init?: (InputOf<Found, Given> & Options) | undefined]
  : [init: InputOf<Found, Given> & Options]

/** One server-sent event of an operation. */
export type EventOf<Found> = Found extends { event: infer Event } ? Event : UndeclaredEvent

interface Parsed<Found, Data> {
  json: Found extends { json: infer Json } ? Json : Data
  text: string
  blob: Blob
  arrayBuffer: ArrayBuffer
  stream: ReadableStream<Uint8Array> | null
  events: AsyncIterable<EventOf<Found>>
}

type Reparsed<Found, Result, Parse extends ParseAs> = Result extends { ok: true; status: infer Status }
  ? Success<Status, Parsed<Found, At<Result, 'data'>>[Parse]>
  : Result

/** The result of a call that gave `parseAs` or `accept`. */
type Chosen<Found extends Entry, Parse extends ParseAs, Accept> = [Parse] extends [never]
  ? Found extends { media: infer Media }
    ? Accept extends keyof Media
      ? Media[Accept] | Extract<Found['result'], { ok: false }>
      : Found['result']
    : Found['result']
  : Reparsed<Found, Found['result'], Parse>

/** The name of a call that gives no init. A wrong name is inferred as every name. */
type Alone<Table, Operation extends keyof Table, Given> = keyof Table extends Operation
  ? Operation
  : Operation extends unknown
    ? (Table[Operation] & Entry)['needs'] extends Given
      ? Operation
      : MissingInit<Operation, InputOf<Table[Operation] & Entry, Given>>
    : never

/** One method of a client, such as `api.get`. The first signature lets an error say what a missing init must hold. */
export type Call<Table extends Record<string, Entry>, Given, Tables> = {
  <Operation extends keyof Table, Written extends string = never>(
    operation: Alone<Table, Operation, Given> | WrongMethod<Written, Table, Tables>,
  ): Promise<Table[Operation]['result']>
  <
    Operation extends keyof Table,
    Parse extends ParseAs = never,
    Accept extends string = never,
    Written extends string = never,
  >(
    operation: Operation | WrongMethod<Written, Table, Tables>,
    // For a wrong name, the error should be about the name, not the init.
    ...init: keyof Table extends Operation
      ? [init: CallOptions<Parse, Accept> | undefined]
      : Arguments<Table[Operation], Given, CallOptions<Parse, Accept>>
  ): Promise<[Parse | Accept] extends [never] ? Table[Operation]['result'] : Chosen<Table[Operation], Parse, Accept>>
}

/** A client for one server. `Given` records the headers and query values that it supplies itself. */
export interface Api<Name extends ServerName = DefaultServer, Given extends string = never> {
  get: Call<Operations<Name>['get'], Given, Operations<Name>>
  post: Call<Operations<Name>['post'], Given, Operations<Name>>
  put: Call<Operations<Name>['put'], Given, Operations<Name>>
  patch: Call<Operations<Name>['patch'], Given, Operations<Name>>
  delete: Call<Operations<Name>['delete'], Given, Operations<Name>>
  head: Call<Operations<Name>['head'], Given, Operations<Name>>
  options: Call<Operations<Name>['options'], Given, Operations<Name>>
  query: Call<Operations<Name>['query'], Given, Operations<Name>>
  /** Calls an operation of any method, given in lower case. */
  request<
    Method extends keyof Operations<Name>,
    Operation extends keyof Operations<Name>[Method],
    Written extends string = never,
  >(
    method: Method,
    operation:
      | Alone<Operations<Name>[Method], Operation, Given>
      | WrongMethod<Written, Operations<Name>[Method], Operations<Name>>,
  ): Promise<(Operations<Name>[Method][Operation] & Entry)['result']>
  request<
    Method extends keyof Operations<Name>,
    Operation extends keyof Operations<Name>[Method],
    Parse extends ParseAs = never,
    Accept extends string = never,
    Written extends string = never,
  >(
    method: Method,
    operation: Operation | WrongMethod<Written, Operations<Name>[Method], Operations<Name>>,
    ...init: keyof Operations<Name>[Method] extends Operation
      ? [init: CallOptions<Parse, Accept> | undefined]
      : Arguments<Operations<Name>[Method][Operation] & Entry, Given, CallOptions<Parse, Accept>>
  ): Promise<
    [Parse | Accept] extends [never]
      ? (Operations<Name>[Method][Operation] & Entry)['result']
      : Chosen<Operations<Name>[Method][Operation] & Entry, Parse, Accept>
  >
  /** A client with further options, such as one for each request of a server. This one stays as it is. */
  with<Header extends HeaderValues = Record<never, never>, Query extends Values = Record<never, never>>(
    options: DerivedOptions<Header, Query>,
  ): Api<Name, Given | Supplied<Name, Header, Query>>
  /** Adds middleware, inside all that is there. Clients that were derived earlier do not get it. */
  use(...middleware: Middleware[]): void
  /** Describes an operation without sending anything. It throws where the route is unknown, or has not loaded. */
  route(method: string, operation: string): Route
  /** The same, after loading the rest of the table where `bundle: 'auto'` has left this route out. */
  loadRoute(method: string, operation: string): Promise<Route>
  /** The name of the server that it calls. */
  readonly serverName: Name
  /** The document's `info.version`, or `''` with no route table. */
  readonly version: string
}
