import { Readable } from 'node:stream'

const books = [1, 2, 3, 4, 5].map((id) => ({ id, title: `Book ${id}`, subtitle: 'A novel' }))

const string = { type: 'string' }
const object = (properties, required) => ({ type: 'object', properties, required })
const fields = { title: { type: 'string', minLength: 1 }, subtitle: { type: 'string', nullable: true } }
const params = object({ id: { type: 'integer' } })
const book = { 200: { $ref: 'Book#' } }
const filter = object({ author: string, year: object({ gte: { type: 'integer' } }) })

export async function bookRoutes(fastify) {
  fastify.addSchema({ $id: 'Book', ...object({ id: { type: 'integer' }, ...fields }, ['id', 'title']) })

  function find(id) {
    const found = books.find((each) => each.id === id)
    if (!found) throw Object.assign(new Error(`Book ${id} was not found`), { statusCode: 404 })
    return found
  }

  const list = {
    querystring: object({ offset: { type: 'integer', default: 0 } }),
    response: { 200: { type: 'array', items: { $ref: 'Book#' } } },
  }
  fastify.get('/books', { schema: list }, ({ query: { offset } }, reply) => {
    if (offset + 2 < books.length) reply.header('link', `</books?offset=${offset + 2}>; rel="next"`)
    return books.slice(offset, offset + 2)
  })

  const search = { querystring: object({ tags: { type: 'array', items: string }, inStock: { type: 'boolean' } }) }
  fastify.get('/search', { schema: search }, ({ query }) => query)
  fastify.get('/filter-unstyled', { schema: { querystring: object({ filter }) } }, ({ query }) => query)
  const styled = { querystring: { ...object({ filter, sort: string }), style: 'deepObject' } }
  fastify.get('/filter', { schema: styled }, ({ query }) => query)

  fastify.get('/books/:id', { schema: { params, response: book } }, ({ params }) => find(params.id))
  fastify.patch('/books/:id', { schema: { params, body: object(fields), response: book } }, ({ params, body }) => ({
    ...find(params.id),
    ...body,
  }))
  fastify.delete('/books/:id', { schema: { params, response: { 204: { type: 'null' } } } }, (_, reply) =>
    reply.code(204).send(),
  )

  const order = object({ lines: { type: 'array', items: object({ qty: { type: 'integer', minimum: 1 } }, ['qty']) } })
  fastify.post('/orders', { schema: { body: order } }, (_, reply) => reply.redirect('/books/1', 303))

  const events = { response: { 200: { content: { 'text/event-stream': { schema: string } } } } }
  fastify.get('/events', { schema: events }, (_, reply) =>
    reply.type('text/event-stream').send(Readable.from(['event: sold\ndata: Book 1\n\n', 'data: one\ndata: two\n\n'])),
  )
}
