import type { Api, Media, Operation } from '../../model/api.ts'
import type { Schema } from '../../normalize/schema.ts'
import { mapSubschemas } from '../../normalize/schema-lookup.ts'

function bareSchema(schema: Schema): Schema {
  const { title, description, deprecated, examples, enumMembers, ...rest } = schema
  return mapSubschemas(rest, bareSchema)
}

function bareMedia(media: Media): Media {
  const { schema, itemSchema, events } = media
  return {
    ...media,
    schema: bareSchema(schema),
    itemSchema: itemSchema && bareSchema(itemSchema),
    eventFields: undefined,
    events: events && new Map([...events].map(([name, kind]) => [name, { ...kind, schema: bareSchema(kind.schema) }])),
    examples: [],
  }
}

function bareOperation({ name, method, path, baseUrl, parameters, body, responses }: Operation): Operation {
  return {
    ...{ name, method, path, baseUrl, deprecated: false, tags: [], security: [] },
    parameters: parameters.map(({ description, schema, media, ...rest }) => ({
      ...rest,
      schema: bareSchema(schema),
      media: media && bareMedia(media),
      examples: [],
    })),
    body: body && { required: body.required, content: body.content.map(bareMedia) },
    responses: responses.map(({ status, content, headers }) => ({
      status,
      content: content.map(bareMedia),
      headers: headers.map(({ description, examples, ...rest }) => ({ ...rest, schema: bareSchema(rest.schema) })),
    })),
  }
}

/** The model without its prose and its examples, which a server does not read. */
export function bareApi(api: Api): Api {
  return {
    ...api,
    operations: api.operations.map(bareOperation),
    webhooks: api.webhooks.map(bareOperation),
    schemas: new Map([...api.schemas].map(([name, schema]) => [name, bareSchema(schema)])),
  }
}
