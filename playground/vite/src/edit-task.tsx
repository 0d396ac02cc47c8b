import { fieldErrors } from '@specwire/fetch'
import type { ReactNode } from 'react'
import { statuses, statusNames, type Task, type TaskStatus } from './api.ts'
import { Failure } from './failure.tsx'
import { useEditTask } from './use-edit-task.ts'

function Flaws({ id, messages }: { id: string; messages: string[] | undefined }): ReactNode {
  return (
    messages && (
      <p id={id} className="flaws" role="alert">
        {messages.join(' ')}
      </p>
    )
  )
}

export function EditTask({ task }: { task: Task }): ReactNode {
  const { edit, error } = useEditTask(task.id)
  const flaws = fieldErrors(error)

  // Each field saves when it is left. Its key resets it when the value changes elsewhere, or is rolled back.
  return (
    <>
      <label>
        Title
        <input
          key={task.title}
          defaultValue={task.title}
          aria-invalid={!!flaws.title}
          aria-describedby="title-flaws"
          onBlur={({ target }) => target.value !== task.title && edit({ title: target.value })}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        />
      </label>
      <Flaws id="title-flaws" messages={flaws.title} />
      <label>
        Notes
        <textarea
          key={task.notes}
          rows={3}
          defaultValue={task.notes}
          aria-invalid={!!flaws.notes}
          aria-describedby="notes-flaws"
          onBlur={({ target }) => target.value !== task.notes && edit({ notes: target.value })}
        />
      </label>
      <Flaws id="notes-flaws" messages={flaws.notes} />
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
      {!flaws.title && !flaws.notes && <Failure error={error} />}
    </>
  )
}
