import { EventEmitter } from 'node:events'

import type { Task, TaskEvent, User } from '../df/models.mjs'

/** Everything that the server knows. It lasts as long as the process. */
export interface Board {
  /** Oldest first. Ids only grow, which is what keeps a cursor valid after a delete. */
  tasks: Map<string, Task>
  files: Map<string, ArrayBuffer>
  events: EventEmitter<{ change: [TaskEvent]; completed: [Task] }>
  add(fields: Pick<Task, 'title'> & Partial<Task>): Task
}

export const users: User[] = [
  { id: 'design', name: 'Design team', email: 'design@example.com' },
  { id: 'platform', name: 'Platform team', email: 'platform@example.com' },
  { id: 'web', name: 'Web team', email: 'web@example.com' },
]

const firstTasks: (Pick<Task, 'title'> & Partial<Task>)[] = [
  { title: 'Choose a name', status: 'done', assigneeId: 'design' },
  { title: 'Set up the repository', status: 'done', assigneeId: 'platform' },
  { title: 'Describe the API in openapi.json', status: 'done', assigneeId: 'platform' },
  { title: 'Delete the hand-written API types', status: 'done', assigneeId: 'web' },
  { title: 'Page through long lists', status: 'doing', assigneeId: 'web' },
  { title: 'Retry calls on a bad network' },
  { title: 'Draw the empty states', assigneeId: 'design' },
  { title: 'Check the contract in CI', assigneeId: 'platform' },
  { title: 'Upload attachments', status: 'doing', assigneeId: 'web' },
  { title: 'Freeze the release branch', locked: true, notes: 'Edit this task to see a refused change roll back.' },
  { title: 'Show live updates', status: 'doing', assigneeId: 'web', notes: 'Open the board in a second tab.' },
  { title: 'Write the release notes', assigneeId: 'design' },
]

export function createBoard(): Board {
  let lastId = 0
  const board: Board = {
    tasks: new Map(),
    files: new Map(),
    events: new EventEmitter(),
    add(fields) {
      const task: Task = {
        id: String(++lastId),
        notes: '',
        status: 'todo',
        assigneeId: null,
        locked: false,
        attachments: [],
        createdAt: new Date().toISOString(),
        ...fields,
      }
      board.tasks.set(task.id, task)
      return task
    },
  }
  // Each open page is one listener.
  board.events.setMaxListeners(0)
  for (const fields of firstTasks) board.add(fields)
  return board
}
