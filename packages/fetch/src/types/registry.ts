import type { Failure, Success } from './result.ts'

declare global {
  /** Each generated declaration file adds its server here. */
  interface SpecwireServers {}
  /** The default server's declaration file adds its `name` here. */
  interface SpecwireDefault {}
}

// biome-ignore lint/suspicious/noExplicitAny: before the first generation, everything has to compile
type Cold = any

/** The shape of each entry of a generated `operations` table. */
export interface Entry {
  init: unknown
  result: unknown
  /** What a call must give: `'header:x-tenant'`, `'query:limit'`, and `'input'` for a path parameter or a body. */
  needs: string
}

interface ColdEntry {
  init: { params?: Cold; query?: Cold; headers?: Cold; cookies?: Cold; body?: Cold; [key: string]: Cold }
  result: Success<number, Cold> | (Omit<Failure<number, Cold>, 'data'> & { data: Cold })
  needs: never
  json: Cold
  event: { event: string; data: Cold; id?: string; retry?: number }
  responseHeaders: Cold
}

interface ColdServer {
  operations: Record<StandardMethod, Record<string, ColdEntry>> & Record<string, Record<string, ColdEntry>>
  schemas: { request: Cold; response: Cold }
  webhooks: Cold
  security: Record<string, 'token' | 'basic'>
  tags: string
  queryKeys: Record<never, never>
  needs: never
}

export type StandardMethod = 'get' | 'post' | 'put' | 'patch' | 'delete' | 'head' | 'options' | 'query'

/** The name of any generated server. Before the first generation, any string. */
export type ServerName = [keyof SpecwireServers] extends [never] ? string : keyof SpecwireServers

/** The server that is meant where none is named. */
export type DefaultServer = SpecwireDefault extends { name: infer Name extends ServerName } ? Name : ServerName

/** Indexes by a key that the compiler cannot prove to be there. */
export type At<Table, Key> = Table[Key & keyof Table]

/** All that was generated for a server. */
export type ServerTypes<Name> = Name extends keyof SpecwireServers ? SpecwireServers[Name] : ColdServer

export type Operations<Name> = ServerTypes<Name>['operations']

/**
 * `At` on a whole table is cheap, but `At` on an entry is not: for an operation that is not inferred yet, the compiler
 * takes `keyof` of every entry, at each call. So an entry is met with `Entry`, and then indexed plainly.
 */
export type EntryOf<Method, Operation, Name> = At<At<Operations<Name>, Method>, Operation> & Entry
