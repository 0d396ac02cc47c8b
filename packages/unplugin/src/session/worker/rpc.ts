import { once } from 'node:events'
import { MessageChannel, type MessagePort, receiveMessageOnPort, type Worker } from 'node:worker_threads'
import { fromSent, type SentError, toSent } from './errors.ts'

/** The other thread. */
type Peer = Worker | MessagePort

type Methods<Service> = Record<keyof Service, (...args: never[]) => unknown>

type ResultOf<Method> = Method extends (...args: never) => infer Result ? Awaited<Result> : never

interface Request {
  method: string
  args: unknown[]
  /** Each call has a channel of its own for the reply. */
  port: MessagePort
  /** Where a caller that blocks waits to be woken. */
  done?: Int32Array
}

type Reply = { result: unknown } | { error: SentError }

/** Calls the methods that the other thread serves. */
export interface Client<Service extends Methods<Service>> {
  /** Rejects with the signal's reason once that is aborted. */
  call<Name extends keyof Service & string>(
    method: Name,
    args: Parameters<Service[Name]>,
    signal?: AbortSignal,
  ): Promise<ResultOf<Service[Name]>>
  /** Blocks this thread until the reply is there, so it is for the worker alone. */
  callSync<Name extends keyof Service & string>(method: Name, args: Parameters<Service[Name]>): ResultOf<Service[Name]>
}

function resultOf<Result>(reply: Reply): Result {
  if ('error' in reply) throw fromSent(reply.error)
  return reply.result as Result
}

export function createClient<Service extends Methods<Service>>(peer: Peer): Client<Service> {
  function send(request: Omit<Request, 'port'>): MessagePort {
    const { port1, port2 } = new MessageChannel()
    peer.postMessage({ ...request, port: port2 }, [port2])
    return port1
  }

  return {
    async call(method, args, signal) {
      const port = send({ method, args })
      try {
        const [reply] = await once(port, 'message', { signal })
        return resultOf(reply)
      } catch (error) {
        throw signal?.aborted ? signal.reason : error
      } finally {
        port.close()
      }
    },
    callSync(method, args) {
      const done = new Int32Array(new SharedArrayBuffer(4))
      const port = send({ method, args, done })
      Atomics.wait(done, 0, 0)
      const reply = receiveMessageOnPort(port)?.message
      port.close()
      return resultOf(reply)
    },
  }
}

/** A user's function may give a proxy, or an object with methods, which cannot be cloned. Its data can. */
function postResult(port: MessagePort, result: unknown): void {
  try {
    port.postMessage({ result })
  } catch {
    port.postMessage(JSON.parse(JSON.stringify({ result }, (_, value) => (typeof value === 'function' ? null : value))))
  }
}

export function serve<Service extends Methods<Service>>(peer: Peer, service: Service): void {
  peer.on('message', async ({ method, args, port, done }: Request) => {
    try {
      postResult(port, await service[method as keyof Service](...(args as never[])))
    } catch (error) {
      port.postMessage({ error: toSent(error) })
    }
    if (!done) return
    Atomics.store(done, 0, 1)
    Atomics.notify(done, 0)
  })
}
