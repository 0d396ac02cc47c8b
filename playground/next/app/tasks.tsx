'use client'
import { createQueryClient } from '@specwire/react-query'
import type { ReactNode } from 'react'
import { api } from '../lib/api'

const client = createQueryClient(api)

export function Tasks(): ReactNode {
  const { data, error } = client.useQuery('get', 'listTasks', { query: { limit: 5 } })
  const create = client.useMutation('post', 'createTask', { invalidates: ['listTasks'] })
  if (!data) return <p>{error?.message ?? 'Loading'}</p>

  return (
    <>
      <ul>
        {data.items.map((task) => (
          <li key={task.id}>{task.title}</li>
        ))}
      </ul>
      <button type="button" onClick={() => create.mutate({ body: { title: 'Added from Next' } })}>
        Add a task
      </button>
    </>
  )
}
