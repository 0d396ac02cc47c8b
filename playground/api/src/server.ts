import type { RequestListener } from 'node:http'
import { setTimeout } from 'node:timers/promises'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import { cors } from 'hono/cors'
import { HTTPException } from 'hono/http-exception'
import { attachmentRoutes } from './attachments.ts'
import { createBoard } from './board.ts'
import { exportRoutes } from './exports.ts'
import { idempotency } from './idempotency.ts'
import { problem } from './problem.ts'
import { taskRoutes } from './tasks.ts'
import { userRoutes } from './users.ts'
import { sendWebhook, type WebhookTarget } from './webhook.ts'

export interface BoardOptions {
  /** Milliseconds before each answer, so that loading states can be seen. Default: 0. */
  latency?: number
  /** Where `taskCompleted` is sent. Default: nowhere. */
  webhook?: WebhookTarget
}

const localOrigin = /^http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/

/** A fresh task board, as a listener for `http.createServer`. */
export function taskBoard({ latency = 0, webhook }: BoardOptions = {}): RequestListener {
  const board = createBoard()
  if (webhook) board.events.on('completed', (task) => sendWebhook(webhook, task))

  const app = new Hono()
    .use(cors({ origin: (origin) => (localOrigin.test(origin) ? origin : null), exposeHeaders: ['Location'] }))
    .use(async (c, next) => {
      if (Number(c.req.header('Content-Length')) > 5_000_000) throw problem(413, 'A request holds at most 5 MB.')
      if (latency > 0) await setTimeout(latency)
      await next()
    })
    .use(idempotency())
    .route('/', taskRoutes(board))
    .route('/', attachmentRoutes(board))
    .route('/', userRoutes())
    .route('/', exportRoutes(board))
    .notFound((c) => problem(404, `There is no ${c.req.method} ${c.req.path}.`).getResponse())
    .onError((error) => {
      if (error instanceof HTTPException) return error.getResponse()
      console.error(error)
      return problem(500, 'The server failed.').getResponse()
    })
  // Tests run the client in this process, and it must meet the platform's own Response.
  return getRequestListener(app.fetch, { overrideGlobalObjects: false })
}
