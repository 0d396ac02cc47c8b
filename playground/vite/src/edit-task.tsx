import type { ReactNode } from 'react'
import { statuses, statusNames, type Task, type TaskStatus } from './api.ts'
import { Failure } from './failure.tsx'
import { useEditTask } from './use-edit-task.ts'

export function EditTask({ task }: { task: Task }): ReactNode {
  const { edit, error } = useEditTask(task.id)

  // Each field saves when it is left. Its key resets it when the value changes elsewhere, or is rolled back.
  return (
    <>
      <label>
        Title
        <input
          key={task.title}
          defaultValue={task.title}
          onBlur={({ target }) => target.value !== task.title && edit({ title: target.value })}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        />
      </label>
      <label>
        Notes
        <textarea
          key={task.notes}
          rows={3}
          defaultValue={task.notes}
          onBlur={({ target }) => target.value !== task.notes && edit({ notes: target.value })}
        />
      </label>
      <label>
        Status
        <select value={task.status} onChange={({ target }) => edit({ status: target.value as TaskStatus })}>
          {statuses.map((status) => (
            <option key={status} value={status}>
              {statusNames[status]}
            </option>
          ))}
        </select>
      </label>
      <Failure error={error} />
    </>
  )
}
