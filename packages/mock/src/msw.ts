import { type HttpHandler, http } from 'msw'
import { engineOf } from './create-mock.ts'
import type { Mock } from './types.ts'
import { ConnectionReset } from './wire.ts'

/**
 * The mock as MSW handlers. They take the document's paths on any origin, and leave other requests to later handlers.
 * With the mock's `baseUrl` they take all that is below it, and nothing else.
 */
export function toHandlers(mock: Pick<Mock, 'fetch'>): HttpHandler[] {
  const { isMeant } = engineOf(mock, 'toHandlers')
  const handler = http.all('*', async ({ request }) => {
    try {
      return await mock.fetch(request.clone())
    } catch (error) {
      if (error instanceof ConnectionReset || request.signal.aborted) return Response.error()
      throw error
    }
  })
  // MSW counts a request as handled once a handler matches. Before 2.11, `http.all` takes no function to say so.
  return [Object.assign(handler, { predicate: ({ request }: { request: Request }) => isMeant(new URL(request.url)) })]
}
