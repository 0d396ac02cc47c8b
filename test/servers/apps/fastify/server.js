import cookie from '@fastify/cookie'
import csrf from '@fastify/csrf-protection'
import formbody from '@fastify/formbody'
import multipart, { ajvFilePlugin } from '@fastify/multipart'
import swagger from '@fastify/swagger'
import Fastify from 'fastify'
import qs from 'qs'
import { bookRoutes } from './books.js'
import { fileRoutes } from './files.js'
import { sessionRoutes } from './sessions.js'

const fastify = Fastify({
  routerOptions: { querystringParser: (text) => qs.parse(text) },
  ajv: { plugins: [ajvFilePlugin], customOptions: { keywords: ['style'] } },
})

await fastify.register(swagger, {
  openapi: {
    info: { title: 'Books', version: '1.0.0' },
    components: { securitySchemes: { session: { type: 'apiKey', in: 'cookie', name: 'session' } } },
  },
})
await fastify.register(formbody)
await fastify.register(multipart, { attachFieldsToBody: true })
await fastify.register(cookie, { secret: 'only for this test' })
await fastify.register(csrf)
await fastify.register(bookRoutes)
await fastify.register(fileRoutes)
await fastify.register(sessionRoutes)
fastify.get('/documentation/json', { schema: { hide: true } }, () => fastify.swagger())

await fastify.listen({ port: Number(process.env.PORT), host: '127.0.0.1' })
