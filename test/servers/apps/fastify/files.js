export async function fileRoutes(fastify) {
  const upload = {
    consumes: ['multipart/form-data'],
    body: { type: 'object', required: ['cover'], properties: { cover: { isFile: true } } },
  }
  fastify.post('/covers', { schema: upload }, async ({ body: { cover } }) => ({
    name: cover.filename,
    type: cover.mimetype,
    bytes: [...(await cover.toBuffer())],
  }))

  const download = { response: { 200: { content: { 'text/csv': { schema: { type: 'string' } } } } } }
  fastify.get('/export', { schema: download }, (_, reply) =>
    reply
      .type('text/csv; charset=utf-8')
      .header('content-disposition', `attachment; filename*=UTF-8''${encodeURIComponent('bücher.csv')}`)
      .send('id,title\n1,Bücher\n'),
  )

  fastify.get('/files/*', ({ params }) => ({ path: params['*'] }))
}
