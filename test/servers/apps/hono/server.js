import { serve } from '@hono/node-server'
import { OpenAPIHono } from '@hono/zod-openapi'
import { files } from './files.js'
import { posts } from './posts.js'
import { sessions } from './sessions.js'

const app = new OpenAPIHono()
app.route('/', posts).route('/', files).route('/', sessions)
app.openAPIRegistry.registerComponent('securitySchemes', 'Bearer', { type: 'http', scheme: 'bearer' })
app.doc('/doc', { openapi: '3.0.0', info: { title: 'Posts', version: '1.0.0' } })

serve({ fetch: app.fetch, port: Number(process.env.PORT), hostname: '127.0.0.1' })
