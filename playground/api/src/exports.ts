import { Hono } from 'hono'
import type { Board } from './board.ts'
import { found } from './problem.ts'

/** An export is held back this long, so that there is something to poll. */
const duration = 500

export function exportRoutes(board: Board): Hono {
  const exports = new Map<string, { csv: string; readyAt: number }>()
  return new Hono()
    .post('/exports', (c) => {
      const rows = [...board.tasks.values()].map(
        ({ id, status, title }) => `${id},${status},"${title.replaceAll('"', '""')}"`,
      )
      const id = String(exports.size + 1)
      exports.set(id, { csv: ['id,status,title', ...rows].join('\r\n'), readyAt: Date.now() + duration })
      return c.json({ id, state: 'running' }, 202)
    })
    .get('/exports/:id', (c) => {
      const id = c.req.param('id')
      const { csv, readyAt } = found(exports.get(id), `export ${id}`)
      return c.json(Date.now() < readyAt ? { id, state: 'running' } : { id, state: 'finished', csv })
    })
}
