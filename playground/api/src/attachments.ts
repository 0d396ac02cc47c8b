import { randomUUID } from 'node:crypto'
import type { Board } from './board.ts'
import type { Some } from './handlers.ts'
import { missing } from './problem.ts'

export function attachmentHandlers(board: Board): Some<'uploadAttachment' | 'downloadAttachment'> {
  return {
    async uploadAttachment({ params, body: { file, caption } }) {
      const task = board.tasks.get(params.taskId)
      if (!task) return missing(`task ${params.taskId}`)
      const attachment = { id: randomUUID(), name: file.name, size: file.size, caption }
      board.files.set(attachment.id, await file.arrayBuffer())
      task.attachments.push(attachment)
      board.events.emit('change', { type: 'updated', task })
      return { status: 201, body: attachment }
    },
    downloadAttachment({ params }) {
      const bytes = board.files.get(params.attachmentId)
      return bytes ? { status: 200, body: bytes } : missing(`attachment ${params.attachmentId}`)
    },
  }
}
