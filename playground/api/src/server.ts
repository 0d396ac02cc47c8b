import type { RequestListener } from 'node:http'
import { setTimeout } from 'node:timers/promises'
import { getRequestListener } from '@hono/node-server'
import { createHandler, type Handle } from '@specwire/server'
import { Hono } from 'hono'
import { cors } from 'hono/cors'
import contract from '../df/server.mjs'
import { attachmentHandlers } from './attachments.ts'
import { type Board, createBoard } from './board.ts'
import { exportHandlers } from './exports.ts'
import { idempotency } from './idempotency.ts'
import { taskHandlers } from './tasks.ts'
import { userHandlers } from './users.ts'
import { sendWebhook, type WebhookTarget } from './webhook.ts'

export interface BoardOptions {
  /** Milliseconds before each answer, so that loading states can be seen. Default: 0. */
  latency?: number
  /** Where `taskCompleted` is sent. Default: nowhere. */
  webhook?: WebhookTarget
}

const localOrigin = /^http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/

/** Every operation of the document. Leave one out, and this does not compile. */
export function boardHandler(board: Board = createBoard(), basePath: string = ''): Handle {
  const handlers = { ...taskHandlers(board), ...attachmentHandlers(board), ...userHandlers, ...exportHandlers(board) }
  return createHandler(contract, handlers, { basePath, limits: { uploadBytes: 5_000_000 } })
}

/** A fresh task board, as a listener for `http.createServer`. */
export function taskBoard({ latency = 0, webhook }: BoardOptions = {}): RequestListener {
  const board = createBoard()
  if (webhook) board.events.on('completed', (task) => sendWebhook(webhook, task))

  const handle = boardHandler(board)
  const app = new Hono()
    .use(cors({ origin: (origin) => (localOrigin.test(origin) ? origin : null), exposeHeaders: ['Location'] }))
    .use(async (_, next) => {
      if (latency > 0) await setTimeout(latency)
      await next()
    })
    .use(idempotency())
    .all('*', (c) => handle(c.req.raw))
  // Tests run the client in this process, and it must meet the platform's own Response.
  return getRequestListener(app.fetch, { overrideGlobalObjects: false })
}
