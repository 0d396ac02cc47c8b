import type { Api, Direction } from '@specwire/generator'
import { createJudge } from './independent.ts'
import { follow, object, type Raw, rawOperations } from './raw.ts'

export interface Example {
  /** Where it stands, for people. */
  label: string
  direction: Direction
  schema: unknown
  value: unknown
  /** The generated type that must take it. `S` is the server's interface. */
  type: string
}

const text = JSON.stringify

function valuesOf(holder: Raw, document: Raw): unknown[] {
  const { example, examples } = holder
  const listed = Array.isArray(examples)
    ? examples
    : Object.values(object(examples)).map((each) => follow(document, each).value)
  return [example, ...listed].filter((value) => value !== undefined)
}

function schemaExamples(document: Raw): Example[] {
  const named = follow(document, object(document.components).schemas ?? document.definitions)
  return Object.entries(named).flatMap(([name, entry]) =>
    (['request', 'response'] as const).flatMap((direction) => {
      const schema = object(entry)
      const type = `S['schemas']['${direction}'][${text(name)}]`
      const whole = valuesOf(schema, document).map((value) => ({ label: name, direction, schema, value, type }))
      // A property's example is tried as an object of that property alone.
      const isPlain =
        !schema.allOf && !schema.oneOf && !schema.anyOf && !schema.$ref && (schema.type ?? 'object') === 'object'
      const parts = Object.entries(isPlain ? object(schema.properties) : {}).flatMap(([key, property]) => {
        const alone = { properties: { [key]: property } }
        const picked = `Pick<NonNullable<${type}>, ${text(key)}>`
        const values = valuesOf(object(property), document)
        return values.map((value) => ({
          label: `${name}.${key}`,
          direction,
          schema: alone,
          value: { [key]: value },
          type: picked,
        }))
      })
      return [...whole, ...parts]
    }),
  )
}

/** The JSON of a body or a response, in either version. */
function jsonOf(holder: Raw, document: Raw): { schema: unknown; values: unknown[] } {
  const content = object(holder.content)
  const type =
    'application/json' in content ? 'application/json' : Object.keys(content).find((each) => each.endsWith('+json'))
  const media = holder.content ? object(content[type ?? '']) : { schema: holder.schema }
  const swagger = holder.content ? [] : (object(holder.examples)['application/json'] ?? [])
  const values = [...valuesOf(media, document), ...valuesOf(object(media.schema), document)]
  return {
    schema: media.schema,
    values: Array.isArray(swagger) && swagger.length === 0 ? values : [...values, swagger],
  }
}

function operationExamples(document: Raw, api: Api): Example[] {
  const models = new Map(api.operations.map((each) => [`${each.method} ${each.path}`, each]))
  return rawOperations(document).flatMap(({ method, path, operation }) => {
    const model = models.get(`${method} ${path}`)
    const entry = `S['operations'][${text(method)}][${text(path)}]`
    const found: Example[] = []
    const add = (
      what: string,
      direction: Direction,
      type: string,
      { schema, values }: ReturnType<typeof jsonOf>,
    ): void => {
      for (const value of values) found.push({ label: `${method} ${path} ${what}`, direction, schema, value, type })
    }
    const parameters = Object.values(object(operation.parameters)).map((each) => follow(document, each))
    const body = parameters.find((each) => each.in === 'body') ?? follow(document, operation.requestBody)
    if (model?.body?.content[0]?.kind === 'json')
      add('body', 'request', `${entry}['init']['body']`, jsonOf(body, document))
    for (const raw of parameters.filter((each) => each.schema && (each.in === 'query' || each.in === 'path'))) {
      const key = model?.parameters.find((each) => each.in === raw.in && each.name === raw.name)?.key
      const type = `NonNullable<${entry}['init']['${raw.in === 'path' ? 'params' : 'query'}']>[${text(key)}]`
      const values = [...valuesOf(raw, document), ...valuesOf(object(raw.schema), document)]
      if (key) add(`parameter ${key}`, 'request', type, { schema: raw.schema, values })
    }
    for (const [status, response] of Object.entries(object(operation.responses))) {
      if (
        !/^[2-5]\d\d$/.test(status) ||
        model?.responses.find((each) => each.status === status)?.content[0]?.kind !== 'json'
      )
        continue
      const type = `Extract<${entry}['result'], { status: ${status} }>${status < '300' ? "['data']" : "['error']['body']"}`
      add(status, 'response', type, jsonOf(follow(document, response), document))
    }
    return found
  })
}

/** The document's examples that Ajv finds valid against their schema, in their direction. */
export function validExamples(document: Raw, api: Api): Example[] {
  const judges = { request: createJudge(document, 'request'), response: createJudge(document, 'response') }
  return [...schemaExamples(document), ...operationExamples(document, api)].filter(({ direction, schema, value }) =>
    judges[direction](schema, value),
  )
}
