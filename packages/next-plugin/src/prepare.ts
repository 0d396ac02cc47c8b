import {
  mirrorErrors,
  type Options,
  type Session,
  startSession,
  type Watching,
  withMock,
} from '@specwire/unplugin/internal'

export interface Prepared {
  session: Session
  errorFile?: string
}

// Next evaluates its config more than once in a process, and may load this module afresh each time.
const key: unique symbol = Symbol.for('specwire.next')
const scope: typeof globalThis & { [key]?: Map<string, Promise<Prepared>> } = globalThis

async function start(options: Options, root: string, watching: Watching): Promise<Prepared> {
  const session = await startSession(options, root, watching)
  await session.advise()
  if (!watching) return { session }
  return { session: await withMock(session), errorFile: mirrorErrors(session) }
}

/** Starts one session for each project in this process. */
export function prepare(options: Options, root: string, watching: Watching): Promise<Prepared> {
  const id = `${Boolean(watching)} ${root}`
  scope[key] ??= new Map()
  const prepared = scope[key].get(id) ?? start(options, root, watching)
  scope[key].set(id, prepared)
  return prepared
}
