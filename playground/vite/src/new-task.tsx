import { QueuedError } from '@specwire/fetch/middleware'
import { type ReactNode, useState } from 'react'
import { Task } from '../df/schemas/request.mjs'
import { client } from './api.ts'
import { Failure } from './failure.tsx'

export function NewTask(): ReactNode {
  const [title, setTitle] = useState('')
  const [flaw, setFlaw] = useState<string>()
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
        // A Standard Schema, made from the document. Any form library takes it as it is.
        const result = Task['~standard'].validate({ title })
        setFlaw(result.issues?.map(({ path, expected }) => `The ${path.join('.')} needs ${expected}.`).join(' '))
        if (!result.issues) create.mutate({ body: result.value })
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
      <Failure error={flaw ? new Error(flaw) : create.error} />
    </form>
  )
}
