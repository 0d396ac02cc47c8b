import type { ApiBody } from '@specwire/fetch'
import { client, type Task } from './api.ts'

interface Editor {
  edit(changes: ApiBody<'patch', 'updateTask'>): void
  error: Error | null
}

/** An edit shows at once, in the list and in the details, and is taken back if the server refuses it. */
export function useEditTask(taskId: string): Editor {
  const { mutate, error } = client.useMutation('patch', 'updateTask', {
    optimistic({ params, body }, update) {
      const change = (task: Task): Task => (task.id === params.taskId ? { ...task, ...body } : task)
      update('listTasks', (page) => ({ ...page, items: page.items.map(change) }))
      update(client.queryFilter('get', 'getTask', { params }), change)
    },
  })
  return { edit: (body) => mutate({ params: { taskId }, body }), error }
}
