const string = { type: 'string' }
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) })
const security = [{ session: [] }]

async function authenticate(request, reply) {
  const { valid, value } = request.unsignCookie(request.cookies.session ?? '')
  if (!valid) return reply.code(401).send({ message: 'Sign in first' })
  request.user = value
}

export async function sessionRoutes(fastify) {
  const login = {
    consumes: ['application/x-www-form-urlencoded'],
    body: object({ username: string, password: string }),
    response: { 200: object({ csrfToken: string }), 401: object({ message: string }) },
  }
  fastify.post('/login', { schema: login }, ({ body }, reply) => {
    if (body.password !== 'p&ss w+rd=é') return reply.code(401).send({ message: 'Wrong password' })
    reply.setCookie('session', body.username, { signed: true, httpOnly: true, path: '/' })
    return { csrfToken: reply.generateCsrf() }
  })

  fastify.get('/me', { schema: { security }, onRequest: authenticate }, ({ user }) => ({ user }))
  fastify.put(
    '/nickname',
    { schema: { security, body: object({ nickname: string }) }, onRequest: [authenticate, fastify.csrfProtection] },
    ({ user, body }) => ({ user, ...body }),
  )
}
