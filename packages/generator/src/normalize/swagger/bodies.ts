import { asString, asStrings, dictionary, isTrue, type JsonObject, member } from '../../read/json-value.ts'
import { readValueSchema } from '../content.ts'
import type { Context } from '../context.ts'
import type { NormalBody, NormalMedia } from '../document.ts'
import type { Schema } from '../schema.ts'
import { collectionStyle } from './collection-format.ts'

const isFormType = (type: string): boolean => /^(multipart\/|application\/x-www-form-urlencoded)/i.test(type)

function mediaTypes(key: 'consumes' | 'produces', operation: JsonObject, { document }: Context): string[] {
  return asStrings(operation[key] ?? document[key])
}

function media(type: string, schema: Schema, source: object): NormalMedia {
  return { type, schema, itemSchema: undefined, encoding: new Map(), examples: [], source }
}

function formBody(fields: JsonObject[], operation: JsonObject, owner: string, context: Context): NormalBody {
  const properties = dictionary<Schema>()
  const encoding: NormalMedia['encoding'] = new Map()
  const isFile = (field: JsonObject): boolean => field.type === 'file' || member(field.items, 'type') === 'file'
  for (const field of fields) {
    const schema = readValueSchema(field, owner, context)
    if (typeof field.description === 'string') schema.description = field.description
    properties[String(field.name)] = schema
    const style = isFile(field) ? undefined : collectionStyle(field)
    if (style) encoding.set(String(field.name), style)
  }
  const required = fields.filter((field) => isTrue(field.required)).map((field) => String(field.name))
  const schema: Schema = { type: ['object'], properties, ...(required.length > 0 && { required }) }
  const declared = mediaTypes('consumes', operation, context).filter(isFormType)
  const fallback = declared.length > 0 ? declared : ['application/x-www-form-urlencoded']
  const types = fields.some(isFile) ? ['multipart/form-data'] : fallback
  const content = types.map((type) => ({ ...media(type, schema, operation), encoding }))
  return { required: required.length > 0, description: undefined, content, source: fields[0] ?? operation }
}

/** The request body that `in: body` or `in: formData` parameters describe. */
export function swaggerBody(
  parameters: JsonObject[],
  operation: JsonObject,
  owner: string,
  context: Context,
): NormalBody | undefined {
  const fields = parameters.filter((parameter) => parameter.in === 'formData')
  const form = fields.length > 0 ? formBody(fields, operation, owner, context) : undefined
  const body = parameters.find((parameter) => parameter.in === 'body')
  if (!body) return form
  const schema = readValueSchema(body, owner, context)
  const declared = mediaTypes('consumes', operation, context).filter((type) => !form || !isFormType(type))
  const content = (declared.length > 0 ? declared : ['application/json']).map((type) => media(type, schema, body))
  return {
    required: isTrue(body.required),
    description: asString(body.description),
    content: [...content, ...(form?.content ?? [])],
    source: body,
  }
}

/** A response's `schema`, under each type that the operation `produces`. */
export function swaggerContent(
  response: JsonObject,
  status: string,
  operation: JsonObject,
  owner: string,
  context: Context,
): NormalMedia[] {
  const declared = mediaTypes('produces', operation, context)
  const isJson = (type: string): boolean => /json|\*\/\*/i.test(type)
  if (response.schema === undefined) {
    // go-swagger gives a download no schema, only its types.
    const isDownload = status === '200' && operation.produces && !declared.some(isJson)
    return isDownload ? declared.map((type) => media(type, {}, response)) : []
  }
  const schema = context.schemas.read(response, 'schema', owner)
  const fallback = schema.format === 'binary' ? 'application/octet-stream' : 'application/json'
  // `produces` speaks of the success. The error object of a download is JSON all the same.
  const isErrorObject = !status.startsWith('2') && !schema.type?.includes('string') && !declared.some(isJson)
  const types = declared.length === 0 || isErrorObject ? [fallback, ...declared] : declared
  return types.map((type) => {
    const example = member(response.examples, type)
    return { ...media(type, schema, response), examples: example === undefined ? [] : [{ value: example }] }
  })
}
