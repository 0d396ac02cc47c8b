import { engineOf } from './create-mock.ts'
import type { Mock } from './types.ts'
import { ConnectionReset } from './wire.ts'

/** As much of Playwright's `Route` as is used here. */
interface Route {
  request(): {
    url(): string
    method(): string
    resourceType(): string
    allHeaders(): Promise<Record<string, string>>
    postDataBuffer(): Uint8Array | null
  }
  fulfill(response: { status: number; headers: Record<string, string>; body: Buffer }): Promise<void>
  abort(errorCode: string): Promise<void>
  fallback(): Promise<void>
}

/** Playwright's `Page` or `BrowserContext`. */
interface Routable {
  route(url: (url: URL) => boolean, handler: (route: Route) => Promise<void>): Promise<unknown>
  unroute(url: (url: URL) => boolean, handler: (route: Route) => Promise<void>): Promise<unknown>
  once(event: 'close', listener: () => void): unknown
}

/** A page or a script may have the same path as an operation. */
const isCall = (resourceType: string): boolean => ['fetch', 'xhr', 'eventsource'].includes(resourceType)

function headersFor(response: Response, origin: string | undefined): Record<string, string> {
  const headers = Object.fromEntries(response.headers)
  const cookies = response.headers.getSetCookie()
  const cors = origin && {
    'access-control-allow-origin': origin,
    'access-control-allow-credentials': 'true',
    'access-control-expose-headers': Object.keys(headers).join(', '),
  }
  return { ...cors, ...headers, ...(cookies.length > 0 && { 'set-cookie': cookies.join('\n') }) }
}

/**
 * Has the mock answer a page's calls to the document's paths, on any origin, and gives a function that ends this. With
 * the mock's `baseUrl` it takes the calls below that, and no others.
 */
export async function routeWith(page: Routable, mock: Pick<Mock, 'fetch'>): Promise<() => Promise<void>> {
  const { isMeant } = engineOf(mock, 'routeWith')
  const closed = new AbortController()
  page.once('close', () => closed.abort())

  async function handle(route: Route): Promise<void> {
    const request = route.request()
    if (!isCall(request.resourceType())) return route.fallback()
    try {
      const sent = Object.entries(await request.allHeaders()).filter(([name]) => !name.startsWith(':'))
      const bytes = request.postDataBuffer()
      const init = {
        method: request.method(),
        headers: sent,
        body: bytes && new Uint8Array(bytes),
        signal: closed.signal,
      }
      const response = await mock.fetch(request.url(), init)
      const body = Buffer.from(await response.arrayBuffer())
      await route.fulfill({
        status: response.status,
        headers: headersFor(response, Object.fromEntries(sent).origin),
        body,
      })
    } catch (error) {
      if (error instanceof ConnectionReset) await route.abort('connectionreset')
      else if (!closed.signal.aborted) throw error
    }
  }

  await page.route(isMeant, handle)
  return async () => void (await page.unroute(isMeant, handle))
}
