import type { Client } from './rpc.ts'

/**
 * Makes the worker's requests with the main thread's `fetch`, which a config may have given a proxy or an interceptor.
 * A generator downloads one file at a time, so each request ends the one before.
 */
export interface FetchService {
  request(url: string, headers: [string, string][]): Promise<{ status: number; headers: [string, string][] }>
  /** The next chunk of the answer's body, or undefined at its end. */
  readChunk(): Promise<Uint8Array | undefined>
  abortRequest(): void
}

export function createFetchService(): FetchService {
  let controller: AbortController | undefined
  let body: ReadableStreamDefaultReader<Uint8Array> | undefined
  return {
    async request(url, headers) {
      controller?.abort()
      controller = new AbortController()
      const response = await fetch(url, { headers, redirect: 'manual', signal: controller.signal })
      body = response.body?.getReader()
      return { status: response.status, headers: [...response.headers] }
    },
    readChunk: async () => (await body?.read())?.value,
    abortRequest: () => controller?.abort(),
  }
}

const statusesWithoutBody = [204, 205, 304]

/** The worker's side: as much of `fetch` as a generator uses. */
export function fetchThrough(main: Client<FetchService>): (url: URL, init: RequestInit) => Promise<Response> {
  return async (url, init) => {
    const signal = init.signal ?? undefined
    signal?.addEventListener('abort', () => void main.call('abortRequest', []))
    const head = await main.call('request', [url.href, [...new Headers(init.headers)]], signal)
    async function pull(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
      const chunk = await main.call('readChunk', [], signal)
      if (chunk) stream.enqueue(chunk)
      else stream.close()
    }
    return new Response(statusesWithoutBody.includes(head.status) ? null : new ReadableStream({ pull }), head)
  }
}
