const json = (schema) => ({ description: '', content: { 'application/json': { schema } } })
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const text = { type: 'string' }
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) })
const id = { name: 'item_id', in: 'path', required: true, schema: text }
const query = (name, schema = text, more = {}) => ({ name, in: 'query', schema, ...more })
const answers = (schema) => ({ 200: json(schema), 404: json(ref('Problem')) })
const list = { type: 'array', items: text }

/** A small API with snake-case names, whose own server no test may call. */
export const shop = {
  openapi: '3.1.0',
  info: { title: 'Shop', version: '1' },
  servers: [{ url: 'http://127.0.0.1:9/unused' }],
  paths: {
    '/items': {
      get: {
        operationId: 'list_items',
        parameters: [
          query('page_size', { type: 'integer' }),
          query('cursor'),
          query('tag', list),
          query('ids', list, { explode: false }),
          { name: 'X-Shop', in: 'header', schema: text },
        ],
        responses: answers(object({ items: { type: 'array', items: ref('Item') }, next: text })),
      },
      post: { requestBody: { ...json(ref('Draft')), required: true }, responses: answers(ref('Item')) },
    },
    '/items/{item_id}': {
      parameters: [id],
      get: { responses: answers(ref('Item')) },
      patch: { parameters: [query('dry_run')], requestBody: json(ref('Draft')), responses: answers(ref('Item')) },
      delete: { responses: { 204: { description: '' }, 404: json(ref('Problem')) } },
    },
    '/photos': {
      post: {
        requestBody: {
          content: { 'multipart/form-data': { schema: object({ file: { ...text, format: 'binary' } }) } },
        },
        responses: answers(ref('Item')),
      },
    },
    '/report': { get: { responses: { 200: { description: '', content: { 'text/csv': { schema: text } } } } } },
    '/users': { post: { requestBody: json(ref('User')), responses: answers(ref('User')) } },
    '/login': { post: { requestBody: json(ref('Login')), responses: answers(ref('User')) } },
  },
  components: {
    schemas: {
      Item: object({ id: text, name: text }),
      Draft: object({ name: text }),
      Problem: object({ detail: text }),
      User: object({ name: text, password: { ...text, writeOnly: true } }),
      Login: object({ password: { ...text, writeOnly: true } }),
    },
  },
}
