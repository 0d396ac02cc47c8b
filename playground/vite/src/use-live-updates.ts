import { unwrap } from '@specwire/fetch'
import { type QueryClient, useQueryClient } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import { api, client } from './api.ts'

const reconnectDelay = 2000

async function follow(queryClient: QueryClient, signal: AbortSignal, setLive: (live: boolean) => void): Promise<void> {
  // An edit that is under way refetches when it ends, and must not be overwritten before.
  const refresh = (): unknown =>
    queryClient.isMutating(client.mutationFilter('patch', 'updateTask')) ||
    queryClient.invalidateQueries(client.tagFilter('tasks'))

  for (let first = true; !signal.aborted; first = false) {
    try {
      const events = unwrap(await api.get('streamEvents', { signal }))
      setLive(true)
      if (!first) refresh()
      for await (const _ of events) refresh()
    } catch {
      // The page shows that the connection is gone, and the loop makes another.
    }
    if (!signal.aborted) setLive(false)
    await new Promise((resolve) => setTimeout(resolve, reconnectDelay))
  }
}

/** Refetches the tasks whenever the server says that one has changed. Gives whether the stream is open. */
export function useLiveUpdates(): boolean {
  const queryClient = useQueryClient()
  const [live, setLive] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    follow(queryClient, controller.signal, setLive)
    return () => controller.abort()
  }, [queryClient])
  return live
}
