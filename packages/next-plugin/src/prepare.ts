import { mirrorErrors, type Options, type Session, startSession, withMock } from '@specwire/unplugin/core'

export interface Prepared {
  session: Session
  errorFile?: string
}

// Next evaluates its config more than once in a process, and may load this module afresh each time.
const key: unique symbol = Symbol.for('specwire.next')
const scope: typeof globalThis & { [key]?: Map<string, Promise<Prepared>> } = globalThis

/** Starts one session for each project in this process. */
export function prepare(options: Options, root: string, dev: boolean): Promise<Prepared> {
  const id = `${dev} ${root}`
  scope[key] ??= new Map()
  const prepared =
    scope[key].get(id) ??
    startSession(options, root, dev)
      .then((session) => (dev ? withMock(session) : session))
      .then((session) => ({
        session,
        errorFile: dev ? mirrorErrors(session) : undefined,
      }))
  scope[key].set(id, prepared)
  return prepared
}
