import { setTimeout as sleep } from 'node:timers/promises'
import { reasonOf } from './client.ts'

const pause = 200
/** What a proxy says of a server that is not there yet, and a server of itself while it starts. */
const notReady = [502, 503, 504]

/** Asks for the base URL, with no credentials, until it answers. Gives the last failure if the time runs out. */
export async function waitForServer(base: URL, time: number, timeout: number): Promise<string | undefined> {
  const end = Date.now() + time
  let failure = 'no answer'
  for (let left = time; left > 0; left = end - Date.now()) {
    const signal = AbortSignal.timeout(Math.min(left, timeout))
    try {
      const response = await fetch(base, { redirect: 'manual', signal })
      await response.body?.cancel()
      if (!notReady.includes(response.status)) return undefined
      failure = `status ${response.status}`
    } catch (error) {
      if (!signal.aborted) failure = reasonOf(error)
    }
    await sleep(Math.max(0, Math.min(pause, end - Date.now())))
  }
  return failure
}
