import type { Fetch, UploadProgress } from '../../types/settings.ts'

type Report = (progress: UploadProgress) => void

const chunkSize = 2 ** 16

/** The same bytes in small chunks. Each is counted as the connection takes it. */
function counted(
  source: AsyncIterator<Uint8Array>,
  total: number,
  report: Report,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  let held: Uint8Array = new Uint8Array()
  let loaded = 0
  return new ReadableStream(
    {
      async pull(controller) {
        while (held.length === 0) {
          const { done, value } = await source.next()
          if (done) return controller.close()
          held = typeof value === 'string' ? new TextEncoder().encode(value) : value
        }
        const chunk = held.slice(0, chunkSize)
        held = held.subarray(chunkSize)
        loaded += chunk.length
        controller.enqueue(chunk)
        report({ loaded, total })
      },
      cancel: async () => void (await source.return?.()),
    },
    { highWaterMark: 0 },
  )
}

/** Safari's streams cannot be iterated. */
function chunksOf(stream: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>): AsyncIterator<Uint8Array> {
  if (!('getReader' in stream)) return stream[Symbol.asyncIterator]()
  const reader = stream.getReader()
  return {
    next: () => reader.read() as Promise<IteratorResult<Uint8Array>>,
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  }
}

/**
 * Sends through a `fetch`, and counts the bytes as it reads them. The body stays a Blob and does not become a stream,
 * which would go with no Content-Length, could follow no redirect, and in a browser would need HTTP/2.
 */
export async function sendCounted(send: Fetch, url: string, init: RequestInit, report: Report): Promise<Response> {
  const headers = { ...(init.headers as Record<string, string>) }
  if (
    typeof init.body === 'object' &&
    ('getReader' in Object(init.body) || Symbol.asyncIterator in Object(init.body))
  ) {
    const source = chunksOf(init.body as ReadableStream<Uint8Array>)
    const body = counted(source, Number(headers['content-length']) || 0, report)
    return send(url, { ...init, body, duplex: 'half' } as RequestInit)
  }

  const encoded = init.body instanceof Blob ? undefined : new Response(init.body)
  const type = encoded?.headers.get('content-type')
  if (type) headers['content-type'] ??= type
  const whole = (await encoded?.blob()) ?? (init.body as Blob)
  const total = whole.size
  const body = Object.assign(whole.slice(0, total, whole.type), {
    stream: () => counted(chunksOf(whole.stream()), total, report),
  })
  report({ loaded: 0, total })
  const response = await send(url, { ...init, headers, body })
  // Only Node's `fetch` reads a Blob through its `stream`. With another, the answer is all that tells.
  if (response.ok) report({ loaded: total, total })
  return response
}
