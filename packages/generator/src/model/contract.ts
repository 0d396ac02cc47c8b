// What the types of a server's handlers and the code that calls them have to agree on.
import type { BodiesOptions } from '../config/options.ts'
import type { Direction, Schema } from '../normalize/schema.ts'
import { defaultIn } from '../normalize/schema-lookup.ts'
import type { Api, Parameter } from './api.ts'
import { isCredential } from './credentials.ts'

/** Raise it when a server of the last release would misread `ContractData`. */
export const contractFormat = 1

/** The default export of `server.mjs`. */
export interface ContractData {
  format: number
  /** In the wire's shape, with no prose and no examples. */
  api: Api
  bodies: BodiesOptions | undefined
  /** Whether the types take a property with a default as present. */
  defaults: Record<Direction, boolean>
}

/** The client and the platform set these themselves, whatever the document declares. */
export function isPlatformHeader({ in: place, name }: Parameter): boolean {
  return place === 'header' && /^(accept|content-type|authorization)$/i.test(name)
}

/** Whether a server refuses a request without it. A missing credential calls for 401, which is the login's to give. */
export function isDemanded(parameter: Parameter, api: Api): boolean {
  return parameter.in === 'path' || (parameter.required && !isCredential(parameter, api))
}

/** What stands in for a parameter that was not sent. Many a document has a default that its own schema refuses. */
export function defaultOf(
  parameter: Parameter,
  { schemas }: Api,
  check: (schema: Schema, direction: Direction, value: unknown) => unknown[],
): unknown {
  const schema = parameter.media?.schema ?? parameter.schema
  const value = defaultIn(schema, schemas)
  const applies = value !== undefined && parameter.in !== 'querystring' && !isPlatformHeader(parameter)
  return applies && check(schema, 'request', value).length === 0 ? value : undefined
}
