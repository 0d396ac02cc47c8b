import { type ReactNode, useState } from 'react'
import { api, statuses, statusNames, type TaskStatus } from './api.ts'
import { NewTask } from './new-task.tsx'
import { Outbox } from './outbox.tsx'
import { TaskDetails } from './task-details.tsx'
import { TaskList } from './task-list.tsx'
import { useLiveUpdates } from './use-live-updates.ts'

export function App(): ReactNode {
  const [status, setStatus] = useState<TaskStatus>()
  const [selectedId, setSelectedId] = useState<string>()
  const live = useLiveUpdates()

  return (
    <>
      <header className="top">
        <div>
          <h1>Task board</h1>
          <p>
            Every call here is typed and sent as <code>openapi.json</code> {api.version} says. Edit it and save.
          </p>
        </div>
        <output className="live" data-on={live}>
          {live ? 'Live' : 'Connecting'}
        </output>
      </header>
      <main>
        <section className="card" aria-label="Tasks">
          <NewTask />
          <Outbox />
          <nav className="tabs" aria-label="Status">
            {[undefined, ...statuses].map((each) => (
              <button key={each ?? 'all'} type="button" aria-pressed={each === status} onClick={() => setStatus(each)}>
                {each ? statusNames[each] : 'All'}
              </button>
            ))}
          </nav>
          <TaskList status={status} selectedId={selectedId} onSelect={setSelectedId} />
        </section>
        <aside className="card details" aria-label="Details">
          <TaskDetails key={selectedId} taskId={selectedId} onDeleted={() => setSelectedId(undefined)} />
        </aside>
      </main>
    </>
  )
}
