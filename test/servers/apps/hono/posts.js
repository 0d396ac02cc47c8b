import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
import { HTTPException } from 'hono/http-exception'
import { streamSSE } from 'hono/streaming'
import { answer, body } from './content.js'

const all = [1, 2, 3, 4, 5].map((id) => ({ id, title: `Post ${id}`, summary: 'In short' }))

const Fields = z.object({
  title: z.string().min(1, 'Give a title'),
  summary: z.string().nullable(),
  links: z.array(z.object({ url: z.url('Not a URL') })).optional(),
})
const Post = Fields.extend({ id: z.int() }).openapi('Post')
const params = z.object({ id: z.coerce.number().openapi({ example: 1 }) })
const Search = z.object({
  q: z.string().optional(),
  tags: z.union([z.string(), z.array(z.string())]).optional(),
  since: z.iso.datetime().optional(),
})

export const posts = new OpenAPIHono()

function find(id) {
  const found = all.find((post) => post.id === id)
  if (!found) throw new HTTPException(404, { message: `Post ${id} was not found` })
  return found
}

posts.openapi(
  createRoute({
    method: 'get',
    path: '/posts',
    request: { query: z.object({ cursor: z.string().optional() }) },
    responses: { 200: answer(z.object({ items: z.array(Post), nextCursor: z.string().nullable() })) },
  }),
  (c) => {
    const start = Number(atob(c.req.valid('query').cursor ?? btoa('0')))
    return c.json({ items: all.slice(start, start + 2), nextCursor: start + 2 < all.length ? btoa(start + 2) : null })
  },
)

posts.openapi(
  createRoute({ method: 'get', path: '/search', request: { query: Search }, responses: { 200: answer(Search) } }),
  (c) => c.json(c.req.valid('query')),
)

posts.openapi(
  createRoute({ method: 'get', path: '/posts/{id}', request: { params }, responses: { 200: answer(Post) } }),
  (c) => c.json(find(c.req.valid('param').id)),
)

posts.openapi(
  createRoute({
    method: 'patch',
    path: '/posts/{id}',
    request: { params, body: body(Fields.partial()) },
    responses: { 200: answer(Post) },
  }),
  (c) => c.json({ ...find(c.req.valid('param').id), ...c.req.valid('json') }),
)

posts.openapi(createRoute({ method: 'get', path: '/latest', responses: { 302: { description: '' } } }), (c) =>
  c.redirect('/posts/5'),
)

posts.openapi(
  createRoute({
    method: 'get',
    path: '/events',
    responses: { 200: answer(z.object({ count: z.int() }), 'text/event-stream') },
  }),
  (c) => {
    const last = Number(c.req.header('last-event-id') ?? 0)
    if (last === 4) return c.body(null, 204)
    return streamSSE(c, async (stream) => {
      for (const count of [last + 1, last + 2])
        await stream.writeSSE({ event: 'tick', id: String(count), retry: 10, data: JSON.stringify({ count }) })
    })
  },
)
