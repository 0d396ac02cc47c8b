import type { Schema, Schemas } from './schema.ts'

/** A document of any version in the terms of 3.1, with every reference but those to schemas followed. */
export interface NormalDocument {
  title: string
  version: string
  baseUrl: string
  operations: NormalOperation[]
  webhooks: NormalOperation[]
  schemas: Schemas
  securitySchemes: Map<string, SecurityScheme>
}

/** The object of the document that something came from, for warnings. */
interface Sourced {
  source: object
}

/** What is known of an operation before any of it is read. */
export interface OperationHead {
  method: string
  path: string
  tags: string[]
}

export interface NormalOperation extends OperationHead, Sourced {
  operationId: string | undefined
  baseUrl: string | undefined
  summary: string | undefined
  description: string | undefined
  deprecated: boolean
  parameters: NormalParameter[]
  body: NormalBody | undefined
  responses: NormalResponse[]
  security: Record<string, string[]>[]
}

export interface NormalParameter extends Sourced {
  name: string
  in: string
  required: boolean
  style: string | undefined
  explode: boolean | undefined
  allowReserved: boolean
  allowEmptyValue: boolean
  schema: Schema
  content: NormalMedia[]
  description: string | undefined
  deprecated: boolean
  examples: Example[]
}

export interface NormalBody extends Sourced {
  required: boolean
  description: string | undefined
  content: NormalMedia[]
}

export interface NormalResponse extends Sourced {
  status: string
  description: string | undefined
  content: NormalMedia[]
  headers: ResponseHeader[]
}

export interface NormalMedia extends Sourced {
  type: string
  schema: Schema
  itemSchema: Schema | undefined
  encoding: Map<string, NormalEncoding>
  examples: Example[]
}

export interface NormalEncoding {
  contentType?: string
  style?: string
  explode?: boolean
  allowReserved?: boolean
  headers?: ResponseHeader[]
}

/** A header of a response, or of a part of a multipart body. */
export interface ResponseHeader {
  name: string
  required: boolean
  schema: Schema
  /** Set for a header with `content`, which is encoded as this media type. */
  mediaType?: string
  explode?: boolean
  description?: string
  deprecated?: boolean
  examples?: Example[]
}

export interface Example {
  /** Absent for a lone `example`. */
  name?: string
  value: unknown
}

/** OAuth 2 and OpenID Connect send a bearer token. An `http` scheme's name is in lower case. */
export type SecurityScheme =
  | { type: 'http'; scheme: string }
  | { type: 'apiKey'; in: 'header' | 'query' | 'cookie'; name: string }
  | { type: 'oauth2' | 'openIdConnect' | 'mutualTLS' }
