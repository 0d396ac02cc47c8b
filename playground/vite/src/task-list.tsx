import type { ReactNode } from 'react'
import { client, type TaskStatus } from './api.ts'
import { Failure } from './failure.tsx'
import { TaskRow } from './task-row.tsx'

interface Props {
  status: TaskStatus | undefined
  selectedId: string | undefined
  onSelect(id: string): void
}

export function TaskList({ status, selectedId, onSelect }: Props): ReactNode {
  // `cursor` is the operation's evident page parameter, so it need not be named.
  const list = client.useInfiniteQuery('get', 'listTasks', {
    query: { status, limit: 8 },
    getNextPageParam: (page) => page.nextCursor,
  })
  const failure = <Failure error={list.error} onRetry={() => list.refetch()} />
  if (!list.data) return list.error ? failure : <div className="skeleton" role="status" aria-label="Loading tasks" />

  const tasks = list.data.pages.flatMap((page) => page.items)
  return (
    <>
      {failure}
      <ul className="tasks">
        {tasks.map((task) => (
          <TaskRow key={task.id} task={task} selected={task.id === selectedId} onSelect={() => onSelect(task.id)} />
        ))}
      </ul>
      <footer>
        {tasks.length === 0 ? 'No tasks here.' : `${tasks.length} of ${list.data.pages[0]?.total}`}
        {list.hasNextPage && (
          <button type="button" disabled={list.isFetchingNextPage} onClick={() => list.fetchNextPage()}>
            Load more
          </button>
        )}
      </footer>
    </>
  )
}
