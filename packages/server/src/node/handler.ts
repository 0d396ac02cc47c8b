import type { IncomingMessage, ServerResponse } from 'node:http'
import { answerRefusal, problem } from '../problem.ts'
import { toRequest } from './request.ts'
import { cutOff, dropRest, send } from './send.ts'

/**
 * A handler as a listener for `node:http`, and as middleware for Express. `handle` also gets Node's own request, where
 * earlier middleware may have left the user.
 */
export function toNodeHandler<Incoming extends IncomingMessage = IncomingMessage>(
  handle: (request: Request, incoming: Incoming) => Response | Promise<Response>,
): (incoming: Incoming, outgoing: ServerResponse, next?: (error: unknown) => void) => void {
  async function serve(incoming: Incoming, outgoing: ServerResponse): Promise<void> {
    const left = new AbortController()
    outgoing.on('close', () => outgoing.writableFinished || left.abort())
    const answer = async (): Promise<Response> => handle(toRequest(incoming, left.signal), incoming)
    const response = await answer().catch(answerRefusal)
    dropRest(incoming)
    // Whoever made the body has been told why it broke.
    await send(response, outgoing, left.signal).catch(() => cutOff(outgoing))
  }

  return (incoming, outgoing, next) => {
    serve(incoming, outgoing).catch((error) => {
      if (next) return next(error)
      console.error(error)
      send(problem(500, 'The server failed.'), outgoing, new AbortController().signal).catch(() => cutOff(outgoing))
    })
  }
}
