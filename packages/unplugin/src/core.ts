// What the adapters and the command share. Its shape follows their needs, and is no part of the public interface.
export type { Logger } from './session/report.ts'
export type { Session } from './session/session.ts'
export { startSession } from './session/start.ts'
export { type WatchOptions, watch } from './session/watch.ts'
