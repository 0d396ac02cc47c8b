import type { IncomingMessage, ServerResponse } from 'node:http'

/** The whole body, or undefined as soon as it is past `limit` bytes. */
export function readUpTo(incoming: IncomingMessage, limit: number): Promise<Buffer<ArrayBuffer> | undefined> {
  return new Promise((resolve, reject) => {
    if (Number(incoming.headers['content-length']) > limit) return resolve(undefined)
    const chunks: Buffer[] = []
    let size = 0
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size <= limit) chunks.push(chunk)
      else resolve(undefined)
    })
    incoming.on('end', () => resolve(Buffer.concat(chunks))).on('error', reject)
  })
}

export function toRequest(
  incoming: IncomingMessage,
  url: URL,
  body: Buffer<ArrayBuffer>,
  signal: AbortSignal,
): Request {
  const { method = 'GET' } = incoming
  const headers = Object.entries(incoming.headers).map(([name, value = '']): [string, string] => [name, String(value)])
  return new Request(url, { method, headers, signal, body: method === 'GET' || method === 'HEAD' ? undefined : body })
}

/** Each chunk is on its way before the next is asked for, so that a body which breaks has sent its first half. */
export async function send(response: Response, outgoing: ServerResponse, signal: AbortSignal): Promise<void> {
  for (const [name, value] of response.headers) outgoing.appendHeader(name, value)
  if (outgoing.hasHeader('access-control-allow-origin'))
    outgoing.setHeader('access-control-expose-headers', [...response.headers.keys()].join(', '))
  outgoing.writeHead(response.status)
  const reader = response.body?.getReader()
  signal.addEventListener('abort', () => reader?.cancel().catch(() => {}))
  for (let next = await reader?.read(); next && !next.done && !signal.aborted; next = await reader?.read()) {
    const { value } = next
    await new Promise((written) => outgoing.write(value, written))
  }
  outgoing.end()
}
