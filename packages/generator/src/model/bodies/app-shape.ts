import type { BodiesOptions } from '../../config/options.ts'
import type { Schema } from '../../normalize/schema.ts'
import { possibleTypes } from '../../normalize/schema-lookup.ts'
import type { Warn } from '../../problems/problem.ts'
import type { Api, Media, Operation } from '../api.ts'
import { findAmbiguities } from './ambiguity.ts'
import { decideNames } from './names.ts'
import { type Aspect, createRewriter, type Mode, type Rewriter, type Setting } from './rewrite.ts'
import { nodesOf } from './walk.ts'

const aspects: Aspect[] = ['case', 'dates', 'bigint']

const consequences: Record<Aspect, string> = {
  case: "its properties keep the document's spelling",
  dates: 'a date-time in it stays a string',
  bigint: 'an int64 in it is no bigint',
}

/** The name of each schema that is a property. FastAPI's document is one line, so a position alone tells little. */
function propertyNames(roots: Schema[]): Map<Schema, string> {
  const entries = roots.flatMap(nodesOf).flatMap(({ properties = {} }) => Object.entries(properties))
  return new Map(entries.map(([name, schema]) => [schema, name]))
}

/** The operations with each schema mapped. Parameters keep the wire's shape, but an `int64` also takes a bigint. */
function mapOperations(api: Api, mode: Mode, rewrite: Rewriter['rewrite']): Pick<Api, 'operations' | 'webhooks'> {
  const ofParameters: Mode = mode.includes('bigint') ? ['bigint', 'orNumber'] : []

  function mapMedia(media: Media, given: Mode, label: string): Media {
    const { kind, schema, itemSchema, events, jsonEvents } = media
    const isText =
      (kind === 'text' && possibleTypes(schema, api.schemas)?.has('string')) ||
      (kind === 'sse' && !jsonEvents && !events)
    const map = (each: Schema): Schema => rewrite(each, isText ? [] : given, label)
    return {
      ...media,
      schema: map(schema),
      itemSchema: itemSchema && map(itemSchema),
      events: events && new Map([...events].map(([name, event]) => [name, { ...event, schema: map(event.schema) }])),
    }
  }

  function mapOperation(operation: Operation): Operation {
    const { name, parameters, body, responses } = operation
    const withContent = <Holder extends { content: Media[] }>(holder: Holder): Holder => ({
      ...holder,
      content: holder.content.map((media) => mapMedia(media, mode, name)),
    })
    return {
      ...operation,
      parameters: parameters.map((parameter) => ({
        ...parameter,
        schema: rewrite(parameter.schema, parameter.media ? [] : ofParameters, name),
        media: parameter.media && mapMedia(parameter.media, [], name),
      })),
      body: body && withContent(body),
      responses: responses.map(withContent),
    }
  }

  return { operations: api.operations.map(mapOperation), webhooks: api.webhooks.map(mapOperation) }
}

/**
 * The model as the app sees it, with the operations in the same order. Types and validators are made from this, and
 * so are the converters between it and the wire. With nothing switched on, it is the model itself.
 */
export function inAppShape(api: Api, options: BodiesOptions = {}, warn?: Warn): Api {
  const mode = aspects.filter((aspect) => options[aspect])
  if (mode.length === 0) return api
  const roots: Schema[] = []
  mapOperations(api, mode, (schema) => {
    roots.push(schema)
    return schema
  })
  const appName = options.case ? decideNames(roots, api.schemas) : (_: Schema, name: string): string => name
  const setting: Setting = { schemas: api.schemas, mode, appName, exempt: new Map() }
  let properties: Map<Schema, string> | undefined

  for (;;) {
    const { rewrite, origins, schemas: rest } = createRewriter(setting)
    const operations = mapOperations(api, mode, rewrite)
    const schemas = rest()
    const found = findAmbiguities(origins.keys(), schemas)
    if (found.length === 0) return { ...api, ...operations, schemas }
    // The schemas around an ambiguous one may be plain enough once that is settled.
    const nearest = found.reduce((least, { depth }) => Math.min(least, depth), Infinity)
    for (const { holder, aspect } of found.filter(({ depth }) => depth === nearest)) {
      const { schema = holder, label } = origins.get(holder) ?? {}
      const exempt = setting.exempt.get(schema) ?? []
      if (exempt.includes(aspect)) continue
      setting.exempt.set(schema, [...exempt, aspect])
      properties ??= propertyNames([...roots, ...api.schemas.values()])
      const fault = `The parts of ${properties.get(schema) ?? 'a schema'} in ${label} cannot be told apart, and would be converted differently`
      warn?.(
        'ambiguous-conversion',
        `${fault}, so ${consequences[aspect]}. Give each member a tag, or keep only one.`,
        schema,
      )
    }
  }
}
