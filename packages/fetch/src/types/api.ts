import type { Middleware } from '../request.ts'
import type { Route } from '../route.ts'
import type { Loose } from './loose.ts'
import type { MissingInit, WrongMethod } from './mistakes.ts'
import type { CallOptions, DerivedOptions } from './options.ts'
import type { At, DefaultServer, Entry, EntryOf, Operations, ServerName, ServerTypes } from './registry.ts'
import type { SomeResult, Success } from './result.ts'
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

/**
 * What a call takes: an operation that can hold arrays also takes readonly ones. Without `infer`, the compiler would
 * loosen the inputs of every operation before it knows which one is called.
 */
type Taken<Found, Input> = [Found, Input] extends [{ loose: true }, infer Known] ? Loose<Known> : Input

/**
 * Always `Input`. It is written as `Taken` is, because the compiler compares two conditions branch by branch: so a
 * helper that is generic in the operation can pass one for the other.
 */
export type Held<Found, Input> = [Found | Entry, Input] extends [{ loose: true }, infer Known] ? Loose<Known> : Input

/** An init may be undefined where nothing in it is required. */
export type InitArgument<Found extends Entry, Given, Options> =
  (Taken<Found, InputOf<Found, Given>> & Options) | (Found['needs'] extends Given ? undefined : never)

/** A client's `throwOnError`, after a derived client or a call has had its say. Only `true` is known to throw. */
export type Throwing<Said, Inherited> = [Said] extends [never] ? Inherited : [Said] extends [true] ? true : boolean

/** The results that a call can resolve to. */
type Resolved<Result, Throws> = [Throws] extends [true] ? Extract<Result, { ok: true }> : Result

/** The condition tells the compiler what it is, even where the operation is not known. */
export type ResultOf<Found> = Found extends { result: infer Result extends SomeResult } ? Result : never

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

/**
 * The name of a call that gives no init. A wrong name is inferred as every name. Without `infer`, an editor would try
 * the condition on every operation before it lists them.
 */
type Alone<Table, Operation extends keyof Table, Given> = keyof Table extends Operation
  ? Operation
  : [Operation] extends [infer Known]
    ? Known extends keyof Table
      ? (Table[Known] & Entry)['needs'] extends Given
        ? Known
        : MissingInit<Known, InputOf<Table[Known] & Entry, Given>>
      : never
    : never

/** What a call with an init resolves to. */
type Outcome<Found extends Entry, Parse extends ParseAs, Accept, Said, Throws> = [Parse | Accept | Said] extends [never]
  ? Resolved<ResultOf<Found>, Throws>
  : Resolved<Chosen<Found, NoInfer<Parse>, NoInfer<Accept>>, Throwing<Said, Throws>>

/**
 * One method of a client, such as `api.get`. The first signature lets an error say what a missing init must hold.
 * `Found` is never inferred. As a parameter it is looked up once, and by the name as it is written: an unfinished name
 * then finds no operation, where `Operation` would stand for them all.
 */
export type Call<Method extends keyof Operations<Name>, Name, Given, Throws, Table = Operations<Name>[Method]> = {
  <Operation extends keyof Table, Written extends string = never>(
    operation: Alone<Table, Operation, Given> | WrongMethod<Written, Table, Operations<Name>>,
  ): Promise<Resolved<ResultOf<EntryOf<Method, Operation, Name>>, Throws>>
  <
    Operation extends keyof Table = never,
    Parse extends ParseAs = never,
    Accept extends string = never,
    Said extends boolean = never,
    Written extends string = Operation & string,
    Found extends Entry = EntryOf<Method, Written, Name>,
  >(
    operation: Operation | WrongMethod<Written, Table, Operations<Name>>,
    init: InitArgument<Found, Given, CallOptions<Parse, Accept, Said>>,
  ): Promise<Outcome<EntryOf<Method, Operation, Name>, Parse, Accept, Said, Throws>>
}

/** A client for one server. `Given` records the headers and query values that it supplies itself. `Throws` is true with `throwOnError`. */
export interface Api<
  Name extends ServerName = DefaultServer,
  Given extends string = never,
  Throws extends boolean = boolean,
> {
  get: Call<'get', Name, Given, Throws>
  post: Call<'post', Name, Given, Throws>
  put: Call<'put', Name, Given, Throws>
  patch: Call<'patch', Name, Given, Throws>
  delete: Call<'delete', Name, Given, Throws>
  head: Call<'head', Name, Given, Throws>
  options: Call<'options', Name, Given, Throws>
  query: Call<'query', Name, Given, Throws>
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
  ): Promise<Resolved<ResultOf<EntryOf<Method, Operation, Name>>, Throws>>
  request<
    Method extends keyof Operations<Name>,
    Operation extends keyof Operations<Name>[Method] = never,
    Parse extends ParseAs = never,
    Accept extends string = never,
    Said extends boolean = never,
    Written extends string = Operation & string,
    Found extends Entry = EntryOf<Method, Written, Name>,
  >(
    method: Method,
    operation: Operation | WrongMethod<Written, Operations<Name>[Method], Operations<Name>>,
    init: InitArgument<Found, Given, CallOptions<Parse, Accept, Said>>,
  ): Promise<Outcome<EntryOf<Method, Operation, Name>, Parse, Accept, Said, Throws>>
  /** A client with further options, such as one for each request of a server. This one stays as it is. */
  with<
    Header extends HeaderValues = Record<never, never>,
    Query extends Values = Record<never, never>,
    Said extends boolean = never,
  >(
    options: DerivedOptions<Header, Query, Said>,
  ): Api<Name, Given | Supplied<Name, Header, Query>, Throwing<Said, Throws>>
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
  /** Never present. It keeps a client that may not throw from passing for one that does. */
  readonly '~throws'?: Throws
}
