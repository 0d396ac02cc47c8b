import { type Context, Hono } from 'hono'
import { streamSSE } from 'hono/streaming'
import { z } from 'zod'
import { type Board, statuses, type Task, type TaskEvent } from './board.ts'
import { check, found, problem } from './problem.ts'

const title = z.string().trim().min(1, 'Must not be empty.').max(120)
const changes = z
  .object({ title, notes: z.string().max(2000), status: z.enum(statuses), assigneeId: z.string().nullable() })
  .partial()
const newTask = changes.extend({ title })
const filters = z.object({
  status: z.enum(statuses).optional(),
  search: z.string().default(''),
  assignee_id: z.string().optional(),
  cursor: z.coerce.number().optional(),
  limit: z.coerce.number().int().min(1).max(100).default(20),
})

const bodyOf = (c: Context): Promise<unknown> => c.req.json().catch(() => undefined)

export function taskRoutes(board: Board): Hono {
  const taskOf = (id: string): Task => found(board.tasks.get(id), `task ${id}`)
  const unlocked = (id: string): Task => {
    const task = taskOf(id)
    if (task.locked) throw problem(409, 'This task is locked, so it cannot change.')
    return task
  }

  return new Hono()
    .get('/tasks', (c) => {
      const { status, search, assignee_id, cursor = Infinity, limit } = check(filters, c.req.query())
      const matches = [...board.tasks.values()]
        .reverse()
        .filter((task) => !status || task.status === status)
        .filter((task) => !assignee_id || task.assigneeId === assignee_id)
        .filter((task) => task.title.toLowerCase().includes(search.toLowerCase()))
      const rest = matches.filter((task) => Number(task.id) < cursor)
      const items = rest.slice(0, limit)
      return c.json({ items, nextCursor: rest.length > limit ? items.at(-1)?.id : null, total: matches.length })
    })
    .post('/tasks', async (c) => {
      const task = board.add(check(newTask, await bodyOf(c)))
      board.events.emit('change', { type: 'created', task })
      return c.json(task, 201, { Location: `/tasks/${task.id}` })
    })
    .get('/tasks/:id', (c) => c.json(taskOf(c.req.param('id'))))
    .patch('/tasks/:id', async (c) => {
      const fields = check(changes, await bodyOf(c))
      const task = unlocked(c.req.param('id'))
      const completed = task.status !== 'done' && fields.status === 'done'
      Object.assign(task, fields)
      board.events.emit('change', { type: 'updated', task })
      if (completed) board.events.emit('completed', task)
      return c.json(task)
    })
    .delete('/tasks/:id', (c) => {
      const task = unlocked(c.req.param('id'))
      board.tasks.delete(task.id)
      for (const { id } of task.attachments) board.files.delete(id)
      board.events.emit('change', { type: 'deleted', task })
      return c.body(null, 204)
    })
    .get('/events', (c) =>
      streamSSE(c, async (stream) => {
        const send = (event: TaskEvent): Promise<void> => stream.writeSSE({ data: JSON.stringify(event) })
        const left = new Promise<void>((resolve) => stream.onAbort(resolve))
        board.events.on('change', send)
        // Proxies hold the headers back until the first byte of the body.
        await stream.write(': open\n\n')
        await left
        board.events.off('change', send)
      }),
    )
}
