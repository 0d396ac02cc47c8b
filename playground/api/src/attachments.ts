import { randomUUID } from 'node:crypto'
import { Hono } from 'hono'
import { z } from 'zod'
import type { Board } from './board.ts'
import { check, found } from './problem.ts'

const upload = z.object({ file: z.file(), caption: z.string().optional() })

export function attachmentRoutes(board: Board): Hono {
  return new Hono()
    .post('/tasks/:id/attachments', async (c) => {
      const task = found(board.tasks.get(c.req.param('id')), `task ${c.req.param('id')}`)
      const { file, caption } = check(upload, await c.req.parseBody().catch(() => undefined))
      const attachment = { id: randomUUID(), name: file.name, size: file.size, caption }
      board.files.set(attachment.id, await file.arrayBuffer())
      task.attachments.push(attachment)
      board.events.emit('change', { type: 'updated', task })
      return c.json(attachment, 201)
    })
    .get('/attachments/:id', (c) => {
      const bytes = found(board.files.get(c.req.param('id')), `attachment ${c.req.param('id')}`)
      return c.body(bytes, 200, { 'Content-Type': 'application/octet-stream' })
    })
}
