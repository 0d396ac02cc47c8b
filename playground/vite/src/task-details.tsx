import { skipToken } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { client } from './api.ts'
import { Attachments } from './attachments.tsx'
import { EditTask } from './edit-task.tsx'
import { Failure } from './failure.tsx'

export function TaskDetails({ taskId, onDeleted }: { taskId: string | undefined; onDeleted(): void }): ReactNode {
  const task = client.useQuery('get', 'getTask', taskId ? { params: { taskId } } : skipToken)
  // This query waits for the one above.
  const userId = task.data?.assigneeId
  const assignee = client.useQuery('get', 'getUser', userId ? { params: { userId } } : skipToken)
  const remove = client.useMutation('delete', 'deleteTask', { invalidates: ['listTasks'], onSuccess: onDeleted })

  if (!taskId) return <p className="hint">Choose a task to edit it, or to attach a file.</p>
  if (task.error) return <Failure error={task.error} onRetry={() => task.refetch()} />
  if (!task.data) return <div className="skeleton" role="status" aria-label="Loading the task" />

  return (
    <>
      <EditTask task={task.data} />
      <h2>Assignee</h2>
      <p>{userId ? (assignee.data?.name ?? '…') : 'Nobody'}</p>
      <Failure error={assignee.error} />
      <Attachments task={task.data} />
      <button
        type="button"
        className="danger"
        disabled={remove.isPending}
        onClick={() => remove.mutate({ params: { taskId } })}
      >
        Delete task
      </button>
      <Failure error={remove.error} />
    </>
  )
}
