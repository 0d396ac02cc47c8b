import type { IncomingMessage, ServerResponse } from 'node:http'

/** It rejects where the body breaks. */
export async function send(response: Response, outgoing: ServerResponse, signal: AbortSignal): Promise<void> {
  // These are lists, to which middleware may have added already.
  for (const [name, value] of response.headers)
    outgoing[/^(set-cookie|vary|link)$/.test(name) ? 'appendHeader' : 'setHeader'](name, value)
  outgoing.writeHead(response.status)
  const reader = response.body?.getReader()
  const stop = (): unknown => reader?.cancel().catch(() => {})
  if (signal.aborted) stop()
  signal.addEventListener('abort', stop)
  for (let next = await reader?.read(); next && !next.done && !signal.aborted; next = await reader?.read()) {
    if (!outgoing.write(next.value))
      await drained(outgoing)
      // Express's compression holds a stream's items back until it is told to let them go.
    ;(outgoing as { flush?(): void }).flush?.()
  }
  outgoing.end()
}

function drained(outgoing: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      outgoing.off('drain', done).off('close', done)
      resolve()
    }
    outgoing.on('drain', done).on('close', done)
  })
}

/** Reads and drops what is left of a body, for a while: a client that is still sending would miss an answer on a closed connection. */
export function dropRest(incoming: IncomingMessage): void {
  if (incoming.complete) return
  incoming.removeAllListeners('readable').resume()
  setTimeout(() => incoming.complete || incoming.destroy(), 5000).unref()
}

/** Closes the connection in the middle of an answer, once what was written has gone out. */
export function cutOff(outgoing: ServerResponse): void {
  outgoing.socket?.destroySoon()
}
