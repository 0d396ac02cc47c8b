import { SHARE_ENV, Worker } from 'node:worker_threads'
import { workerPath } from '../../loader-paths.ts'
import { createFetchService } from './fetch.ts'
import type { HookService } from './options.ts'
import { type Client, createClient, serve } from './rpc.ts'
import type { MainService, WorkerService } from './service.ts'

/** One worker, from its start to its end. It keeps the process alive only while a call waits for it. */
export interface Thread {
  /** Rejects, with the reason, where the worker has stopped. */
  call: Client<WorkerService>['call']
  hasStopped(): boolean
  stop(): Promise<void>
}

function stopError(reason: string, cause?: unknown): Error {
  const advice = 'The last output stays in use. Save the document to try again, or run `specwire generate`.'
  const message = `The generator's worker thread stopped (${reason}). ${advice}`
  // The stack of the event that told of it would lead nowhere.
  return Object.assign(new Error(message, { cause }), { stack: message })
}

export function startThread(hooks: HookService): Thread {
  // The flags of this process are for its own entry, and some, such as --input-type, keep a worker from starting.
  const worker = new Worker(workerPath, { env: SHARE_ENV, execArgv: [] })
  const client = createClient<WorkerService>(worker)
  const requests = createFetchService()
  const stopped = new AbortController()
  let waiting = 0

  serve<MainService>(worker, { ...hooks, ...requests })
  worker.on('error', (error) => stopped.abort(stopError(String(error), error)))
  worker.on('exit', (code) => {
    stopped.abort(stopError(`exit code ${code}`))
    requests.abortRequest()
  })

  return {
    async call(method, args) {
      if (waiting++ === 0) worker.ref()
      try {
        return await client.call(method, args, stopped.signal)
      } finally {
        if (--waiting === 0) worker.unref()
      }
    },
    hasStopped: () => stopped.signal.aborted,
    async stop() {
      stopped.abort(stopError('its session was closed'))
      // Whoever waits for its end keeps the process alive.
      waiting++
      await worker.terminate()
    },
  }
}
