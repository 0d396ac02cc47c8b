'use client'

import { createQueryClient } from '@specwire/react-query'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import { api, shown } from '../api-client'
import type { Props } from './props'

const client = createQueryClient(api)

function Hook({ op }: Props) {
  return <output id="hook">{shown(client.useQuery('get', op))}</output>
}

export function Passed({ op }: Props) {
  const [queryClient] = useState(() => new QueryClient())
  const [called, setCalled] = useState('')
  useEffect(() => {
    api.get(op).then(shown).then(setCalled)
  }, [op])
  return (
    <QueryClientProvider client={queryClient}>
      <output id="call">{called}</output>
      <Hook op={op} />
    </QueryClientProvider>
  )
}
