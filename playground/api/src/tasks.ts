import { on } from 'node:events'
import type { TaskEvent } from '../df/models.mjs'
import type { Board } from './board.ts'
import type { Some } from './handlers.ts'
import { invalid, missing, problem } from './problem.ts'

const blankTitle = invalid('#/title', 'Must not be empty.')
const locked = problem(409, 'This task is locked, so it cannot change.')

export function taskHandlers(
  board: Board,
): Some<'listTasks' | 'createTask' | 'getTask' | 'updateTask' | 'deleteTask' | 'streamEvents'> {
  async function* changes(signal: AbortSignal): AsyncIterable<{ data: TaskEvent }> {
    for await (const [data] of on(board.events, 'change', { signal })) yield { data }
  }

  return {
    listTasks({ query: { status, search = '', assigneeId, cursor, limit } }) {
      const before = cursor === undefined ? Infinity : Number(cursor)
      if (Number.isNaN(before)) return invalid('#/cursor', 'Must be the nextCursor of a page.')
      const matches = [...board.tasks.values()]
        .reverse()
        .filter((task) => !status || task.status === status)
        .filter((task) => !assigneeId || task.assigneeId === assigneeId)
        .filter((task) => task.title.toLowerCase().includes(search.toLowerCase()))
      const rest = matches.filter((task) => Number(task.id) < before)
      const items = rest.slice(0, limit)
      const nextCursor = (rest.length > limit && items.at(-1)?.id) || null
      return { status: 200, body: { items, nextCursor, total: matches.length } }
    },
    createTask({ body }) {
      if (!body.title.trim()) return blankTitle
      const task = board.add(body)
      board.events.emit('change', { type: 'created', task })
      return { status: 201, body: task, headers: { Location: `/tasks/${task.id}` } }
    },
    getTask({ params }) {
      const task = board.tasks.get(params.taskId)
      return task ? { status: 200, body: task } : missing(`task ${params.taskId}`)
    },
    updateTask({ params, body }) {
      if (body.title?.trim() === '') return blankTitle
      const task = board.tasks.get(params.taskId)
      if (!task) return missing(`task ${params.taskId}`)
      if (task.locked) return locked
      const completed = task.status !== 'done' && body.status === 'done'
      Object.assign(task, body)
      board.events.emit('change', { type: 'updated', task })
      if (completed) board.events.emit('completed', task)
      return { status: 200, body: task }
    },
    deleteTask({ params }) {
      const task = board.tasks.get(params.taskId)
      if (!task) return missing(`task ${params.taskId}`)
      if (task.locked) return locked
      board.tasks.delete(task.id)
      for (const { id } of task.attachments) board.files.delete(id)
      board.events.emit('change', { type: 'deleted', task })
      return { status: 204 }
    },
    streamEvents: ({ request }) => ({ status: 200, body: changes(request.signal) }),
  }
}
