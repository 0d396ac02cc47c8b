import type { Handlers } from '@specwire/server'
import type contract from '../df/server.mjs'

/** The handlers of some of the document's operations. */
export type Some<Name extends keyof Handlers<typeof contract>> = Pick<Handlers<typeof contract>, Name>
