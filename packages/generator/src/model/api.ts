import type { Example, ResponseHeader, SecurityScheme } from '../normalize/document.ts'
import type { Schema, Schemas } from '../normalize/schema.ts'

export type { Example, ResponseHeader, SecurityScheme }

/** One document, with every name, style and media type decided. All that is emitted, mocked or compared reads this. */
export interface Api {
  /** The server name, such as `'openapi.json'`. */
  name: string
  title: string
  /** The document's `info.version`. */
  version: string
  /** The first server's URL with its variables at their defaults, or `''`. It may be relative. */
  baseUrl: string
  operations: Operation[]
  /** Requests that the API makes. `path` holds the webhook's key. */
  webhooks: Operation[]
  schemas: Schemas
  securitySchemes: ReadonlyMap<string, SecurityScheme>
}

export interface Operation {
  /** Unique in the Api and never equal to a path: the operationId after `convertCase`, or a name made from the path. */
  name: string
  /** As the document spells it. */
  operationId?: string
  /** In lower case. */
  method: string
  /** As the document spells it, so it may end in a `#fragment` or `?query` that keeps two routes apart. */
  path: string
  /** Set where the operation has a server of its own that differs from `Api.baseUrl`. */
  baseUrl?: string
  summary?: string
  description?: string
  deprecated: boolean
  tags: string[]
  /** Holds exactly one path parameter for each `{name}` of the path. */
  parameters: Parameter[]
  body?: RequestBody
  /** Exact statuses first, then ranges, then `default`. Empty where the document declares none. */
  responses: ApiResponse[]
  /** Alternatives, each from scheme name to scopes, with the document's default applied. Empty for a public operation. */
  security: Record<string, string[]>[]
}

export type ParameterLocation = 'path' | 'query' | 'header' | 'cookie' | 'querystring'

/** `tabDelimited` is Swagger 2's `tsv`. Its delimited styles may also stand in a path or a header. */
export type ParameterStyle =
  'simple' | 'label' | 'matrix' | 'form' | 'spaceDelimited' | 'pipeDelimited' | 'tabDelimited' | 'deepObject' | 'cookie'

export interface Parameter {
  /** The name on the wire. */
  name: string
  /** The name that the caller writes. Unique within one location of one operation. */
  key: string
  in: ParameterLocation
  required: boolean
  style: ParameterStyle
  explode: boolean
  allowEmptyValue?: boolean
  allowReserved: boolean
  /** Set for a path parameter that spans segments: their template, in which `*` is one and `**` is any number. */
  segments?: string
  schema: Schema
  /** Set for a parameter with `content`, which is encoded as this media type and not by `style`. */
  media?: Media
  description?: string
  deprecated: boolean
  examples: Example[]
}

export interface RequestBody {
  required: boolean
  description?: string
  /** Never empty. The preferred one is first. */
  content: Media[]
}

export interface ApiResponse {
  /** Such as `'200'`, `'4XX'` or `'default'`. */
  status: string
  description?: string
  /** The preferred one is first. Empty for an answer with no body. */
  content: Media[]
  headers: ResponseHeader[]
}

/**
 * How a body is encoded. `sse` is server-sent events; `lines` is NDJSON, JSON Lines and JSON text sequences.
 * XML, YAML and CSV are `text`: the client neither builds nor parses them.
 */
export type MediaKind = 'json' | 'form' | 'multipart' | 'text' | 'binary' | 'sse' | 'lines'

export interface Media {
  /** As declared. A wildcard becomes `application/json` where its schema says JSON, and else stays a wildcard. */
  type: string
  kind: MediaKind
  /** The whole body. `{}` where the document gives none. */
  schema: Schema
  /** Set for `sse` and `lines`: one line's value, or one event's `data`. */
  itemSchema?: Schema
  /** For `sse`: what an `itemSchema` says of the `event`, `id` and `retry` beside the data, as an object's schema. */
  eventFields?: Schema
  /** For `sse`: an event's `data` is JSON, and not plain text. */
  jsonEvents?: boolean
  /** With `jsonEvents`: `data` that is no JSON is plain text, and no fault. */
  mixedEvents?: boolean
  /** For `sse`: each kind of event by its name, where the document names them all. `itemSchema` is then their union. */
  events?: ReadonlyMap<string, EventKind>
  /** For `json`: the body may be absent. */
  optional?: boolean
  /** For `form` and `multipart`: what `encoding` declares, by property. */
  encoding: ReadonlyMap<string, Encoding>
  examples: Example[]
}

/** The `data` of the events of one name. `mixed` is JSON where it parses, and else text. */
export interface EventKind {
  schema: Schema
  format: 'text' | 'json' | 'mixed'
}

/** `style` and `explode` are both set or both absent. */
export interface Encoding {
  contentType?: string
  style?: ParameterStyle
  explode?: boolean
  allowReserved?: boolean
  headers?: ResponseHeader[]
}
