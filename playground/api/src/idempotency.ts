import type { MiddlewareHandler } from 'hono'

interface Answer {
  status: number
  headers: [string, string][]
  body: ArrayBuffer
}

const keptAnswers = 10_000

/** A write that repeats an `Idempotency-Key` gets the first answer, even while the first is still running. */
export function idempotency(): MiddlewareHandler {
  const answers = new Map<string, Promise<Answer>>()
  return async (c, next) => {
    const key = c.req.header('Idempotency-Key')
    if (!key || c.req.method === 'GET') return next()
    const id = `${c.req.method} ${c.req.path} ${key}`
    const earlier = answers.get(id)
    if (earlier) {
      const { body, ...init } = await earlier
      return new Response(body.byteLength > 0 ? body : null, init)
    }
    const answer = next().then(async () => ({
      status: c.res.status,
      headers: [...c.res.headers],
      body: await c.res.clone().arrayBuffer(),
    }))
    answers.set(id, answer)
    const [oldest] = answers.keys()
    if (oldest && answers.size > keptAnswers) answers.delete(oldest)
    await answer
  }
}
