import type { ReactNode } from 'react'
import { statusNames, type Task } from './api.ts'
import { Failure } from './failure.tsx'
import { useEditTask } from './use-edit-task.ts'

export function TaskRow({ task, selected, onSelect }: { task: Task; selected: boolean; onSelect(): void }): ReactNode {
  const { edit, error } = useEditTask(task.id)
  const files = task.attachments.length

  return (
    <li aria-current={selected} data-status={task.status}>
      <input
        type="checkbox"
        aria-label={`Done: ${task.title}`}
        checked={task.status === 'done'}
        onChange={(event) => edit({ status: event.target.checked ? 'done' : 'todo' })}
      />
      <button type="button" className="title" onClick={onSelect}>
        {task.title}
      </button>
      {files > 0 && <span className="note">{files === 1 ? '1 file' : `${files} files`}</span>}
      {task.locked && <span className="note">Locked</span>}
      <span className="badge">{statusNames[task.status]}</span>
      <Failure error={error} />
    </li>
  )
}
