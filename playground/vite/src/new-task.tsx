import { QueuedError } from '@specwire/fetch/middleware'
import { type ReactNode, useState } from 'react'
import { client } from './api.ts'
import { Failure } from './failure.tsx'

export function NewTask(): ReactNode {
  const [title, setTitle] = useState('')
  const create = client.useMutation('post', 'createTask', {
    invalidates: ['listTasks'],
    onSuccess: () => setTitle(''),
    onError: (error) => error instanceof QueuedError && setTitle(''),
  })

  return (
    <form
      className="new-task"
      onSubmit={(event) => {
        event.preventDefault()
        create.mutate({ body: { title } })
      }}
    >
      <input
        aria-label="New task"
        placeholder="What needs doing?"
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <button type="submit" className="primary" disabled={create.isPending}>
        Add
      </button>
      <Failure error={create.error} />
    </form>
  )
}
