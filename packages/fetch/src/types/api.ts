import type { Middleware } from '../request.ts'
import type { Route } from '../route.ts'
import type { CallOptions, DerivedOptions, HeaderValues, ParseAs, Values } from './options.ts'
import type { At, DefaultServer, Operations, ServerName, ServerTypes } from './registry.ts'
import type { Success } from './result.ts'

type QueryKey<Spellings, Key> = Key extends keyof Spellings ? Spellings[Key] : Key

/** The `needs` that a client's own headers and query meet. */
export type Supplied<Name, Header, Query> =
  | (Header extends Values ? `header:${Lowercase<keyof Header & string>}` : never)
  | `query:${QueryKey<At<ServerTypes<Name>, 'queryKeys'>, keyof Query> & string}`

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
export type InputOf<Entry, Given> = [At<Entry, 'needs'> & Given] extends [never]
  ? At<Entry, 'init'>
  : Relaxed<At<Entry, 'init'>, At<Entry, 'needs'>, Given>

export type Arguments<Entry, Given, Options> = [At<Entry, 'needs'>] extends [Given]
  ? [init?: (InputOf<Entry, Given> & Options) | undefined]
  : [init: InputOf<Entry, Given> & Options]

interface Parsed<Entry, Data> {
  json: Entry extends { json: infer Json } ? Json : Data
  text: string
  blob: Blob
  arrayBuffer: ArrayBuffer
  stream: ReadableStream<Uint8Array> | null
}

type Reparsed<Entry, Result, Parse extends ParseAs> = Result extends { ok: true; status: infer Status }
  ? Success<Status, Parsed<Entry, At<Result, 'data'>>[Parse]>
  : Result

/** The result of a call that gave `parseAs` or `accept`. */
type Chosen<Entry, Parse extends ParseAs, Accept> = [Parse] extends [never]
  ? Accept extends keyof At<Entry, 'media'>
    ? At<Entry, 'media'>[Accept] | Extract<At<Entry, 'result'>, { ok: false }>
    : At<Entry, 'result'>
  : Reparsed<Entry, At<Entry, 'result'>, Parse>

/** One method of a client, such as `api.get`. */
export type Call<Table, Given> = <
  Operation extends keyof Table,
  Parse extends ParseAs = never,
  Accept extends string = never,
>(
  operation: Operation,
  // A wrong name is inferred as every name. The error should then be about the name, not the init.
  ...init: keyof Table extends Operation
    ? [init?: unknown]
    : Arguments<Table[Operation], Given, CallOptions<Parse, Accept>>
) => Promise<
  [Parse | Accept] extends [never] ? At<Table[Operation], 'result'> : Chosen<Table[Operation], Parse, Accept>
>

/** A client for one server. `Given` records the headers and query values that it supplies itself. */
export interface Api<Name extends ServerName = DefaultServer, Given extends string = never> {
  get: Call<At<Operations<Name>, 'get'>, Given>
  post: Call<At<Operations<Name>, 'post'>, Given>
  put: Call<At<Operations<Name>, 'put'>, Given>
  patch: Call<At<Operations<Name>, 'patch'>, Given>
  delete: Call<At<Operations<Name>, 'delete'>, Given>
  head: Call<At<Operations<Name>, 'head'>, Given>
  options: Call<At<Operations<Name>, 'options'>, Given>
  query: Call<At<Operations<Name>, 'query'>, Given>
  /** Calls an operation of any method, given in lower case. */
  request<
    Method extends keyof Operations<Name>,
    Operation extends keyof Operations<Name>[Method],
    Parse extends ParseAs = never,
    Accept extends string = never,
  >(
    method: Method,
    operation: Operation,
    ...init: keyof Operations<Name>[Method] extends Operation
      ? [init?: unknown]
      : Arguments<Operations<Name>[Method][Operation], Given, CallOptions<Parse, Accept>>
  ): Promise<
    [Parse | Accept] extends [never]
      ? At<Operations<Name>[Method][Operation], 'result'>
      : Chosen<Operations<Name>[Method][Operation], Parse, Accept>
  >
  /** A client with further options, such as one for each request of a server. This one stays as it is. */
  with<Header extends HeaderValues = Record<never, never>, Query extends Values = Record<never, never>>(
    options: DerivedOptions<Header, Query>,
  ): Api<Name, Given | Supplied<Name, Header, Query>>
  /** Adds middleware, inside all that is there. Clients that were derived earlier do not get it. */
  use(...middleware: Middleware[]): void
  /** Describes an operation without sending anything. It throws where a call would find no route. */
  route(method: string, operation: string): Route
  /** The document's server name, or `''` with no route table. */
  readonly serverName: Name
  /** The document's `info.version`, or `''` with no route table. */
  readonly version: string
}
