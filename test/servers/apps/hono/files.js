import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
import { answer, body } from './content.js'

const file = z.file().openapi({ type: 'string', format: 'binary' })

export const files = new OpenAPIHono()

files.openapi(
  createRoute({
    method: 'post',
    path: '/photos',
    request: { body: body(z.object({ 'photos[]': z.array(file), album: z.string() }), 'multipart/form-data') },
    responses: { 200: answer(z.object({ album: z.string(), texts: z.record(z.string(), z.string()) })) },
  }),
  async (c) => {
    const { album, 'photos[]': photos } = c.req.valid('form')
    const texts = await Promise.all(photos.map(async (photo) => [photo.name, await photo.text()]))
    return c.json({ album, texts: Object.fromEntries(texts) })
  },
)

files.openapi(
  createRoute({ method: 'get', path: '/backup', responses: { 200: answer(file, 'application/octet-stream') } }),
  (c) =>
    c.body(new Uint8Array([0, 255, 128]), 200, {
      'content-type': 'application/octet-stream',
      'content-disposition': 'attachment; filename="../../backup.bin"',
    }),
)

const Path = z.object({ path: z.string() })

files.openapi(
  createRoute({
    method: 'get',
    path: '/documents/{path}',
    request: { params: Path },
    responses: { 200: answer(Path) },
  }),
  (c) => c.json(c.req.valid('param')),
)

// Hono's own wildcards reach the document as they are.
files.openapi(
  createRoute({ method: 'get', path: '/files/:path{.+}', request: { params: Path }, responses: { 200: answer(Path) } }),
  (c) => c.json(c.req.valid('param')),
)

files.openapi(createRoute({ method: 'get', path: '/static/*', responses: { 200: answer(Path) } }), (c) =>
  c.json({ path: c.req.path }),
)
