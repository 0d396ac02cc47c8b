import { Hono } from 'hono'
import { users } from './board.ts'
import { found, problem } from './problem.ts'

export function userRoutes(): Hono {
  return new Hono()
    .get('/users', (c) => c.json(users))
    .get('/users/:id', (c) => {
      const user = users.find(({ id }) => id === c.req.param('id'))
      return c.json(found(user, `user ${c.req.param('id')}`))
    })
    .get('/me', (c) => {
      if (c.req.header('Authorization') === 'Bearer demo') return c.json(users[0])
      const refusal = problem(401, 'Send the bearer token "demo".').getResponse()
      refusal.headers.set('WWW-Authenticate', 'Bearer')
      return refusal
    })
}
