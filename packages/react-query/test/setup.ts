import { createApi } from '@specwire/fetch'
import { QueryClient } from '@tanstack/react-query'
import { onTestFinished } from 'vitest'
import { startBoard } from '../../../test/support/playground.ts'
import { generateProject } from '../../../test/support/project.ts'
import { board, other } from './documents.ts'

export const { routes } = await generateProject(board, {}, { 'openapi2.json': other })

export const patience = { timeout: 20_000, interval: 10 }

/** A fresh task board, a client for it and an empty cache. */
export async function setUp() {
  const server = await startBoard()
  const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false, staleTime: Infinity } } })
  onTestFinished(() => queryClient.clear())

  /** Holds each request of one method back until it is let through or refused. */
  function hold(method: string) {
    const held: { pass(): void; refuse(): void; aborted(): boolean }[] = []
    const earlier = server.intercept
    server.intercept = (request, response) =>
      request.method !== method
        ? earlier?.(request, response)
        : new Promise<unknown>((pass) =>
            held.push({
              pass: () => pass(0),
              refuse: () => pass(response.writeHead(500).end()),
              aborted: () => response.closed,
            }),
          )
    return held
  }
  return { server, hold, queryClient, api: createApi({ baseUrl: server.url, routes }) }
}
