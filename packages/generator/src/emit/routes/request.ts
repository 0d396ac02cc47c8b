import type { Encoding, Media, Operation, Parameter } from '../../model/api.ts'
import type { Schema, Schemas } from '../../normalize/schema.ts'
import {
  facets,
  possibleTypes,
  propertiesOf,
  resolveSchema,
  subschemas,
  withoutNull,
} from '../../normalize/schema-lookup.ts'
import type { Code } from '../syntax/code.ts'
import { holds } from '../types/views.ts'
import { imported, sparse } from './code.ts'
import type { Conversion } from './conversions.ts'

type Days = true | { [property: string]: Days }

/** How far below a parameter or a form a date is looked for. */
const deepestDate = 5
/** Nested objects that are opened for one value. A web of references has more ways through it than can be tried. */
const mostObjects = 500

function mayBe(type: 'array' | 'object', schema: Schema, schemas: Schemas): boolean {
  const typed = facets(schema, schemas).filter((branch) => branch.type?.length)
  return typed.length === 0 || typed.some((branch) => branch.type?.includes(type))
}

/** Most parameters and fields are one. */
function isDatelessScalar(schema: Schema): boolean {
  return schema.format !== 'date' && schema.$ref === undefined && subschemas(schema).length === 0
}

/** Where `format: date` stands, so that a Date goes as a day there and as a timestamp elsewhere. */
function daysOf(
  candidates: Schema[],
  schemas: Schemas,
  above: Schema[] = [],
  depth = 0,
  budget = { left: mostObjects },
): Days | undefined {
  if (candidates.every(isDatelessScalar)) return undefined
  const branches = candidates.flatMap((schema) => facets(schema, schemas)).filter((each) => !above.includes(each))
  branches.push(...branches.flatMap(({ items }) => (items ? facets(items, schemas) : [])))
  const formats = branches.map(({ format }) => format)
  if (formats.includes('date')) return formats.includes('date-time') ? undefined : true
  if (depth === deepestDate) return undefined
  const children = new Map<string, Schema[]>()
  for (const { properties = {}, additionalProperties } of branches) {
    const entries = Object.entries(properties)
    if (additionalProperties) entries.push(['*', additionalProperties])
    for (const [name, child] of entries) children.set(name, [...(children.get(name) ?? []), child])
  }
  if (children.size > 0 && budget.left-- <= 0) return undefined
  return sparse(
    [...children].map(([name, each]) => [name, daysOf(each, schemas, [...above, ...branches], depth + 1, budget)]),
  )
}

function fieldStyle({ style, explode, allowReserved, contentType }: Encoding, kind: string): object | undefined {
  if (style) return { style, explode: explode || undefined, allowReserved: allowReserved || undefined }
  if (kind !== 'form') return undefined
  if (allowReserved) return { explode: true, allowReserved }
  return contentType?.includes('json') ? { style: 'json' } : undefined
}

/** The fields that are declared to take null, in any member of a union. */
function nullableFields(schema: Schema, schemas: Schemas): string[] | undefined {
  const fields = facets(schema, schemas).flatMap(({ properties = {} }) => Object.entries(properties))
  const names = fields.filter(([, field]) => possibleTypes(field, schemas)?.has('null') ?? true).map(([name]) => name)
  return names.length > 0 ? [...new Set(names)] : undefined
}

/** `method` is that of the operation whose body the form is. A form in a query has none, and leaves null out. */
function formOptions({ kind, encoding, schema }: Media, schemas: Schemas, method?: string): object {
  const fields = [...encoding]
  const present = (each: Schema): Schema => resolveSchema(withoutNull(resolveSchema(each, schemas)) ?? each, schemas)
  const declared = [...propertiesOf(schema, schemas)].map(([name, property]): [string, string | undefined] => {
    const resolved = present(property)
    const value = resolved.items ? present(resolved.items) : resolved
    return [name, value.format === 'binary' ? value.contentMediaType : undefined]
  })
  const types = [...declared, ...fields.map(([name, field]): [string, string | undefined] => [name, field.contentType])]
  return {
    types: kind === 'multipart' ? sparse(types) : undefined,
    styles: sparse(fields.map(([name, field]) => [name, fieldStyle(field, kind)])),
    days: daysOf([schema], schemas),
    nullable: method && nullableFields(schema, schemas),
    partial: method === 'patch' || undefined,
  }
}

function hasDefaultStyle({ in: place, style, explode, schema }: Parameter, schemas: Schemas): boolean {
  if (style === 'label' || style === 'matrix' || style === 'cookie') return false
  const object = mayBe('object', schema, schemas)
  if (!object && !mayBe('array', schema, schemas)) return true
  // Nothing is escaped in a header, so only the codec can refuse an item that holds a comma.
  if (place === 'header' && possibleTypes(schema, schemas)) return false
  // The default would repeat the key of a list in an object, which only an exploded style may do.
  if (place === 'path' && object && possibleTypes(schema, schemas)) return false
  return place === 'path' || place === 'header'
    ? style === 'simple' && !(explode && object)
    : style === 'form' && explode
}

/** Undefined where the client's default will do, unless one `isNeeded`. */
function styleEncoder(parameter: Parameter, schemas: Schemas, isNeeded: boolean): Code | undefined {
  const { in: place, media, allowReserved } = parameter
  if (place === 'querystring') {
    if (media?.kind === 'json' || media?.kind === 'text') return imported('querystring', media.kind)
    return imported('querystring', 'form', media ? formOptions(media, schemas) : {})
  }
  if (parameter.segments && !media) {
    return imported('segments', parameter.segments)
  }
  const days = daysOf([media?.schema ?? parameter.schema], schemas)
  if (!isNeeded && !media && !days && !allowReserved && hasDefaultStyle(parameter, schemas)) return undefined
  const style = media ? (media.kind === 'json' ? 'json' : 'text') : parameter.style
  return imported('styled', {
    in: place === 'query' ? undefined : place,
    style: style === 'form' || style === 'simple' ? undefined : style,
    explode: (!media && parameter.explode) || undefined,
    allowReserved: allowReserved || undefined,
    name: style === 'matrix' && parameter.name !== parameter.key ? parameter.name : undefined,
    days,
  })
}

function parameterEncoder(parameter: Parameter, schemas: Schemas, hasDates: boolean | undefined): Code | undefined {
  const schema = parameter.media?.schema ?? parameter.schema
  if (!hasDates || !holds(schema, deepestDate, schemas, ({ format }) => format === 'date-time')) {
    return styleEncoder(parameter, schemas, false)
  }
  const days = daysOf([schema], schemas)
  return imported('spelt', styleEncoder(parameter, schemas, true), ...(days ? [days] : []))
}

function styleKey({ in: place, name, key }: Parameter): string {
  if (place === 'querystring') return 'query '
  if (place === 'cookie') return `cookies ${name}`
  return `${place} ${place === 'path' ? key : place === 'header' ? name.toLowerCase() : name}`
}

function bodyEncoder(media: Media, method: string, schemas: Schemas): Code {
  if (media.kind === 'form') return imported('urlencoded', formOptions(media, schemas, method))
  if (media.kind === 'multipart') return imported('multipart', formOptions(media, schemas, method))
  return imported(media.kind === 'json' ? 'jsonBody' : media.kind === 'lines' ? 'linesBody' : 'rawBody')
}

/** The members of a route that say how to send it, where the client's defaults would be wrong. */
export function requestMembers(operation: Operation, schemas: Schemas, conversion: Conversion | undefined): object {
  const { method, path, parameters } = operation
  const { requests: plans = [], options } = conversion ?? {}
  const keys = new Map(parameters.filter((each) => each.in === 'path').map(({ name, key }) => [name, key]))
  // Without its slash, a path such as `@other.example` would change the base URL's host.
  // A fragment only tells two operations of one path apart, and would swallow the query.
  const template = path
    .replace(/^(?!\/)/, '/')
    .replace(/#.*/, '')
    .replace(/{(.+?)}/g, (_, name: string) => `{${keys.get(name) ?? name}}`)
  const content = operation.body?.content ?? []
  const encoderOf = (media: Media, index: number): [string, Code] => {
    const encoder = bodyEncoder(media, method, schemas)
    return [media.type, plans[index] ? imported('converting', plans[index], encoder) : encoder]
  }
  const plain = content.every(({ kind, type }, index) => kind === 'json' && (index > 0 || type === 'application/json'))
  return {
    template: template === path ? undefined : template,
    names: sparse(
      parameters.map((each) => [each.key, each.in === 'query' && each.key !== each.name ? each.name : undefined]),
    ),
    styles: sparse(
      parameters.map((parameter) => [styleKey(parameter), parameterEncoder(parameter, schemas, options?.dates)]),
    ),
    prepare: parameters.some((each) => each.in === 'querystring') ? imported('wholeQuery') : undefined,
    body: plain && !plans.some(Boolean) ? undefined : imported('bodies', Object.fromEntries(content.map(encoderOf))),
  }
}
