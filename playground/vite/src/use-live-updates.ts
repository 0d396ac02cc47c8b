import { subscribe } from '@specwire/fetch'
import { type QueryClient, useQueryClient } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import { api, client } from './api.ts'

async function follow(queryClient: QueryClient, signal: AbortSignal, setLive: (live: boolean) => void): Promise<void> {
  // An edit that is under way refetches when it ends, and must not be overwritten before.
  const refresh = (): unknown =>
    queryClient.isMutating(client.mutationFilter('patch', 'updateTask')) ||
    queryClient.invalidateQueries(client.tagFilter('tasks'))

  let wasCut = false
  const events = subscribe(
    api,
    'get',
    'streamEvents',
    { signal },
    {
      maxDelay: 5000,
      onOpen() {
        setLive(true)
        // This server does not repeat the events that were missed.
        if (wasCut) refresh()
      },
      onRetry() {
        wasCut = true
        setLive(false)
      },
    },
  )
  for await (const _ of events) refresh()
}

/** Refetches the tasks whenever the server says that one has changed. Gives whether the stream is open. */
export function useLiveUpdates(): boolean {
  const queryClient = useQueryClient()
  const [live, setLive] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    follow(queryClient, controller.signal, setLive).catch((error) => {
      setLive(false)
      reportError(error)
    })
    return () => controller.abort()
  }, [queryClient])
  return live
}
