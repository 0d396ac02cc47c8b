import { nodeVersions } from '../../../packages/bench/src/node-binary.ts'
import type { Caller } from './api.ts'
import type { BoardName } from './documents.ts'

/** From the id of each `<output>` of a page to the call whose answer it shows. */
export type Outputs = Record<string, [operation: BoardName, caller: Caller]>

/** How to use one of the apps. Its commands are a shell's, and a server finds its port in `$PORT`. */
export interface Framework {
  /** The folder in apps/. */
  app: string
  /** The version of Node that it needs. Default: the one that runs the check. */
  node?: string
  /** The folders that get a client and a call to check, from sources/. */
  folders: string[]
  /** They also get the component of sources/. */
  react?: boolean
  /** Default: the build, which checks the types. */
  typeCheck?: string
  dev: string
  /** Serves the build. */
  start: string
  /** What the first page shows beside `browserOutputs`. Default: `serverOutputs`. */
  outputs?: Outputs
  /** Further pages, by path. */
  pages?: Record<string, Outputs>
}

/** For the frameworks that no longer run on Node 20. */
export const { 22: node22, 24: node24 } = nodeVersions

export const serverOutputs: Outputs = { server: ['listTasks', 'server'], serverComputed: ['listUsers', 'server'] }

/** What each app's first page shows once it runs in the browser, and then after a click on its button. */
export const browserOutputs: Outputs = { browser: ['getCurrentUser', 'browser'] }
export const clickedOutputs: Outputs = { ...browserOutputs, browserComputed: ['listUsers', 'browser'] }
