import type { Board } from './board.ts'
import type { Some } from './handlers.ts'
import { missing } from './problem.ts'

/** An export is held back this long, so that there is something to poll. */
const duration = 500

export function exportHandlers(board: Board): Some<'createExport' | 'getExport'> {
  const exports = new Map<string, { csv: string; readyAt: number }>()
  return {
    createExport() {
      const rows = [...board.tasks.values()].map(
        ({ id, status, title }) => `${id},${status},"${title.replaceAll('"', '""')}"`,
      )
      const id = String(exports.size + 1)
      exports.set(id, { csv: ['id,status,title', ...rows].join('\r\n'), readyAt: Date.now() + duration })
      return { status: 202, body: { id, state: 'running' } }
    },
    getExport({ params: { exportId: id } }) {
      const found = exports.get(id)
      if (!found) return missing(`export ${id}`)
      const { csv, readyAt } = found
      return { status: 200, body: Date.now() < readyAt ? { id, state: 'running' } : { id, state: 'finished', csv } }
    },
  }
}
