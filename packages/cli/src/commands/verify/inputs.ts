import { parseWithDigits } from '@specwire/fetch/internal'
import type { Api, Media, Operation, Parameter, Schema } from '@specwire/generator'
import {
  type Checker,
  conjuncts,
  isCredential,
  isRequired,
  looksSecret,
  possibleTypes,
} from '@specwire/generator/validation'
import { createValueMaker, sampleFile, seededRandom } from '@specwire/mock/server'
import type { Answer } from './client.ts'
import { filesFor, withFiles } from './uploads.ts'

export const isSafe = ({ method }: Operation): boolean => ['get', 'head', 'options', 'query'].includes(method)

export type Init = Record<string, unknown>

export interface Inputs {
  /** The init of a call, or why there can be none. */
  initOf(operation: Operation): Init | string
  /** The init for a client with no headers of its own. Undefined where the call has no credentials as it is. */
  withoutCredentials(operation: Operation, init: Init): Init | undefined
  /** Remembers the first item of a list, whose id the operations below its path need. */
  learn(operation: Operation, answer: Answer): void
}

const sections = { path: 'params', query: 'query', header: 'headers', cookie: 'cookies' }
const bare = (name: string): string => name.replace(/[^a-z\d]/gi, '').toLowerCase()
const shapeOfPath = (path: string): string => path.replace(/\{[^}]*\}/g, '{}').replace(/\/$/, '')

/** The first item of a list, or of a list that an envelope holds. */
function firstItem(value: unknown, depth = 0): unknown {
  if (Array.isArray(value)) return value[0]
  if (typeof value !== 'object' || !value || depth === 2) return undefined
  const members = Object.entries(value).filter(([key]) => !/link|error|warning|meta|included/i.test(key))
  return members.map(([, member]) => firstItem(member, depth + 1)).find((item) => item !== undefined)
}

const isRounded = (value: unknown): boolean => Number.isInteger(value) && !Number.isSafeInteger(value)

/** Where a number cannot hold the item or one of its fields, as with a 64-bit id, its numbers are their digits. */
function exactFirstItem({ value, json }: Answer): unknown {
  const item = firstItem(value)
  const isInexact = [item, ...Object.values(Object(item))].some(isRounded)
  return isInexact && json !== undefined ? (firstItem(parseWithDigits(json)) ?? item) : item
}

/** The field of an item that a path parameter stands for: `pet_id` is `petId`, or else `id`. */
function fieldOf(item: unknown, name: string): unknown {
  if (typeof item !== 'object' || !item) return item ?? undefined
  const fields = new Map(Object.entries(item).map(([key, value]) => [bare(key), value]))
  const ending = /(uuid|id|slug|name|number|key)$/.exec(bare(name))?.[0]
  const candidates = [bare(name), ...(ending ? [ending] : ['slug', 'name', 'id'])].map((key) => fields.get(key))
  return candidates.find((value) => typeof value === 'number' || (typeof value === 'string' && value !== ''))
}

export function createInputs(
  api: Api,
  given: Map<string, string>,
  headers: Record<string, string>,
  check: Checker,
): Inputs {
  const { schemas } = api
  const items = new Map<string, unknown>()
  const makeValue = createValueMaker(schemas, check, 'request')

  function documented(schema: Schema, examples: { value: unknown }[]): unknown {
    const own = conjuncts(schema, schemas).flatMap((part) => [
      ...(part.examples ?? []),
      part.default,
      ...(part.enum ?? []),
    ])
    const candidates = [...examples.map(({ value }) => value), ...own].filter((value) => value != null && value !== '')
    return candidates.find((value) => check(schema, 'request', value).length === 0)
  }

  function valueFor(parameter: Parameter, operation: Operation): unknown {
    const { name, key, media, examples, schema } = parameter
    const text = given.get(name) ?? given.get(key)
    if (text !== undefined) return possibleTypes(schema, schemas)?.has('array') ? text.split(',') : text
    // What changes data is never aimed at a record that was merely found.
    const list = parameter.in === 'path' && isSafe(operation) && (operation.path.split(`/{${name}}`)[0] ?? '')
    const found = list === false ? undefined : fieldOf(items.get(shapeOfPath(list)), name)
    return found ?? documented(media?.schema ?? schema, media?.examples ?? examples)
  }

  function bodyOf({ type, kind, schema, itemSchema = {}, examples }: Media, name: string): unknown {
    if (kind === 'binary') return sampleFile(type)
    if (kind === 'sse') return new Blob(['specwire'])
    if (kind === 'lines') return [makeValue(itemSchema, seededRandom(name))]
    const value = documented(schema, examples) ?? makeValue(schema, seededRandom(name))
    return kind === 'text' && typeof value !== 'string'
      ? examples.find((one) => typeof one.value === 'string')?.value
      : value
  }

  return {
    initOf(operation) {
      const init: Init = {}
      for (const parameter of operation.parameters) {
        const { in: place, name, key } = parameter
        const isNeeded = isRequired(parameter, api) && !(place === 'header' && name.toLowerCase() in headers)
        if (!isNeeded && !given.has(name) && !given.has(key)) continue
        const value = valueFor(parameter, operation)
        if (value === undefined)
          return `no value is known for ${name}. Give --param ${name}=..., or an example in the document`
        if (place === 'querystring') init.query = value
        else init[sections[place]] = { ...Object(init[sections[place]]), [key]: value }
      }
      const content = operation.body?.content ?? []
      // A server that also lists JSON for a body with a file cannot take the file that way.
      const media = content.find((each) => filesFor(each, schemas).length > 0) ?? content[0]
      const body = media && withFiles(bodyOf(media, operation.name), media, schemas)
      if (body === undefined && operation.body?.required)
        return `its ${media?.type} body has no example in the document`
      return { ...init, body, ...(media !== content[0] && { contentType: media?.type }) }
    },
    withoutCredentials({ parameters }, init) {
      const bare = { ...init }
      const dropped = new Set(Object.keys(headers))
      for (const parameter of parameters) {
        const { in: place, name, key, required } = parameter
        if (place === 'path' || place === 'querystring') continue
        const values = { ...Object(bare[sections[place]]) }
        const isSecret = isCredential(parameter, api) || (place !== 'query' && looksSecret(name))
        if (isSecret && key in values) dropped.add(`${place} ${name}`)
        if (isSecret) delete values[key]
        // Without a header that the operation needs, a refusal would say nothing of credentials.
        else if (place === 'header' && required && dropped.delete(name.toLowerCase()))
          values[key] ??= headers[name.toLowerCase()]
        bare[sections[place]] = values
      }
      return dropped.size > 0 ? bare : undefined
    },
    learn({ method, path }, answer) {
      const item = method === 'get' ? exactFirstItem(answer) : undefined
      if (item !== undefined) items.set(shapeOfPath(path), item)
    },
  }
}
