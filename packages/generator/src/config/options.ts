import type { Api } from '../model/api.ts'
import type { MockOptions } from './mock-options.ts'

/** A file, relative to the project's root, or an http(s) URL. */
export type Source =
  | string
  | {
      path: string
      /** The server name. Default: `path` as written. */
      name?: string
      /** Sent when a URL is fetched, and only to its own origin. */
      headers?: Record<string, string>
      /** In dev, ask a URL for changes every so many milliseconds. Default: never. */
      poll?: number
    }

export type Case = 'camel' | 'snake' | 'pascal' | 'maintain'

/** What `operationName` is told about an operation. */
export interface OperationInfo {
  /** As the document spells it. */
  operationId: string | undefined
  /** In lower case. */
  method: string
  path: string
  tags: string[]
  summary: string | undefined
}

/** A document as its author wrote it, in any supported version. */
export interface OpenApiDocument {
  // biome-ignore lint/suspicious/noExplicitAny: a transform reaches into a document of any version without casts
  [key: string]: any
}

/** The shape that bodies have in the app. On the wire they stay as the document says. */
export interface BodiesOptions {
  /** Spell properties in camel case. Default: as the document does. */
  case?: 'camel'
  /** A `date-time` is a Date. Default: `false`. */
  dates?: boolean
  /** An `int64` is a bigint. Default: `false`. */
  bigint?: boolean
}

export interface Options {
  /** Default: every `openapi*.{json,yaml,yml}` in the root that is an OpenAPI document. */
  openapiFile?: Source | Source[]
  /** Where the generated files go. Default: `'df'`. */
  tempDir?: string
  /** How operation names and path and query parameters are spelt in code. Default: `'camel'`. */
  convertCase?: Case
  /** Camel case, Dates and bigints in bodies. Default: none of them. */
  bodies?: BodiesOptions
  /** A property with a default is required in requests. Default: `false`. */
  requestDefaultNonNullable?: boolean
  /** A property with a default is always present in responses. Default: `true`. */
  responseDefaultNonNullable?: boolean
  /** Keep only these operations: `'/pets/**'`, `'get /pets/*'` or `'tag:pets'`. Default: all. */
  include?: string[]
  /** Drop these operations. Takes the patterns of `include`. Default: none. */
  exclude?: string[]
  /**
   * `'fastapi'` and `'nestjs'` drop what those add to an operationId. A function names an operation: its result is
   * used as given, and `undefined` keeps the usual name. Default: the operationId, after `convertCase`.
   */
  operationName?: 'fastapi' | 'nestjs' | ((operation: OperationInfo) => string | undefined)
  /** Edits the document, as its author wrote it, before anything is made from it. */
  transform?: (document: OpenApiDocument) => OpenApiDocument | Promise<OpenApiDocument>
  /**
   * From a schema's `format` to a TypeScript type, or to `'branded'` for a ready-made one: `{ uuid: 'branded' }`.
   * It changes types only. Default: none.
   */
  formats?: Record<string, string>
  /** Also keep a file of openapi-typescript's shape here, for the default server. Default: none. */
  pathsFile?: string
  /** Your own output. Each is called for each document, and gives texts by their file names in `tempDir`. Default: none. */
  generators?: ((api: Api) => Record<string, string>)[]
  /** Origins that a `$ref` may be fetched from, beside the source's own. Default: none. */
  refOrigins?: string[]
  /** Emit validators. Default: `false`. */
  validation?: boolean
  /** Emit Zod 4 schemas, in `zod/request.mjs` and `zod/response.mjs`. They import `zod`. Default: `false`. */
  zod?: boolean
  /** Emit `server.mjs`, the contract that `@specwire/server` holds handlers to. Default: `false`. */
  server?: boolean
  /**
   * `'used'` ships only the routes that the source names, and `'all'` every route. `'auto'` ships a small table whole,
   * and of a large one the named routes at first and the rest as a lazy chunk. Default: `'auto'`.
   */
  bundle?: 'auto' | 'used' | 'all'
  /** Answer calls from the document, in dev only. Default: `false`. */
  mock?: boolean | MockOptions
  /** For `specwire lint`: set a rule to `'off'`, or change its severity. */
  lint?: Record<string, 'off' | 'warn' | 'error'>
}

type Defaulted = 'convertCase' | 'requestDefaultNonNullable' | 'responseDefaultNonNullable' | 'validation' | 'bundle'

/** Checked options, with the config file merged in and the defaults filled. */
export interface ResolvedOptions extends Omit<Options, Defaulted>, Required<Pick<Options, Defaulted>> {
  /** Absolute. */
  root: string
  /** Absolute. */
  tempDir: string
  /** Absolute. */
  configFile?: string
}
