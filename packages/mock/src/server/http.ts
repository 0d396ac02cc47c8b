import type { IncomingMessage } from 'node:http'
import { headersIn } from '@specwire/server/internal'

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
  const headers = headersIn(incoming)
  return new Request(url, { method, headers, signal, body: method === 'GET' || method === 'HEAD' ? undefined : body })
}
