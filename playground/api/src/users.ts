import { users } from './board.ts'
import type { Some } from './handlers.ts'
import { missing, problem } from './problem.ts'

export const userHandlers: Some<'listUsers' | 'getUser' | 'getCurrentUser'> = {
  listUsers: () => ({ status: 200, body: users }),
  getUser({ params }) {
    const user = users.find(({ id }) => id === params.userId)
    return user ? { status: 200, body: user } : missing(`user ${params.userId}`)
  },
  getCurrentUser({ headers }) {
    if (headers.authorization === 'Bearer demo' && users[0]) return { status: 200, body: users[0] }
    return { ...problem(401, 'Send the bearer token "demo".'), headers: { 'WWW-Authenticate': 'Bearer' } }
  },
}
