import { mirrorErrors, type Options, type Session, startSession, withMock } from '@specwire/unplugin/core'

export interface Prepared {
  session: Session
  errorFile?: string
}

// Next evaluates its config more than once in a process, and may load this module afresh each time.
const key: unique symbol = Symbol.for('specwire.next')
const scope: typeof globalThis & { [key]?: Map<string, Promise<Prepared>> } = globalThis

async function start(options: Options, root: string, dev: boolean): Promise<Prepared> {
  const session = await startSession(options, root, dev)
  await session.advise()
  if (!dev) return { session }
  return { session: await withMock(session), errorFile: mirrorErrors(session) }
}

/** Starts one session for each project in this process. */
export function prepare(options: Options, root: string, dev: boolean): Promise<Prepared> {
  const id = `${dev} ${root}`
  scope[key] ??= new Map()
  const prepared = scope[key].get(id) ?? start(options, root, dev)
  scope[key].set(id, prepared)
  return prepared
}
