import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
import { bearerAuth } from 'hono/bearer-auth'
import { getSignedCookie, setSignedCookie } from 'hono/cookie'
import { csrf } from 'hono/csrf'
import { answer, body } from './content.js'

const secret = 'only for this test'
const form = (shape) => body(z.object(shape), 'application/x-www-form-urlencoded')

export const sessions = new OpenAPIHono()

sessions.openapi(
  createRoute({
    method: 'post',
    path: '/login',
    request: { body: form({ username: z.string(), password: z.string() }) },
    responses: { 200: answer(z.object({ token: z.string() })), 401: answer(z.object({ error: z.string() })) },
  }),
  async (c) => {
    const { username, password } = c.req.valid('form')
    if (password !== 'p&ss w+rd=é') return c.json({ error: 'Wrong password' }, 401)
    await setSignedCookie(c, 'session', username, secret, { httpOnly: true })
    return c.json({ token: `token-of-${username}` })
  },
)

sessions.openapi(
  createRoute({
    method: 'get',
    path: '/me',
    security: [{ Bearer: [] }],
    middleware: bearerAuth({ token: 'token-of-ann' }),
    responses: { 200: answer(z.object({ user: z.string() })) },
  }),
  (c) => c.json({ user: 'ann' }),
)

// Hono's protection has no token. It compares the Origin of a form's request with its own.
sessions.openapi(
  createRoute({
    method: 'post',
    path: '/nickname',
    middleware: csrf(),
    request: { body: form({ nickname: z.string() }) },
    responses: { 200: answer(z.object({ user: z.string(), nickname: z.string() })) },
  }),
  async (c) => c.json({ user: (await getSignedCookie(c, secret, 'session')) || 'nobody', ...c.req.valid('form') }),
)
