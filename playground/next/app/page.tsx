import { createQueryClient } from '@specwire/react-query/core'
import { dehydrate, HydrationBoundary, QueryClient } from '@tanstack/react-query'
import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import { api } from '../lib/api'
import { Greeting } from './greeting'
import { Tasks } from './tasks'

export default async function Page(): Promise<ReactNode> {
  // The visitor's cookie goes to the API, and stays out of the key that the browser gets.
  const visitor = api.with({ headers: { cookie: (await headers()).get('cookie') } })
  const queryClient = new QueryClient()
  await queryClient.prefetchQuery(createQueryClient(visitor).queryOptions('get', 'listTasks', { query: { limit: 5 } }))

  // A Response cannot cross to a client component. All else in a result is plain data.
  const { response: _, ...outcome } = await visitor.get('getUser', { params: { userId: 'web' } })

  return (
    <HydrationBoundary state={dehydrate(queryClient)}>
      <Greeting outcome={outcome} />
      <Tasks />
    </HydrationBoundary>
  )
}
