import type { Nuxt } from '@nuxt/schema'
import { type Options, pollingOf, type Session, startSession, withMock } from '@specwire/unplugin/internal'

export type LazySession = () => Promise<Session>

async function start(options: Options, { options: { rootDir, dev, vite, watchers } }: Nuxt): Promise<Session> {
  if (!dev) return startSession(options, rootDir, false)
  return withMock(
    await startSession(options, rootDir, pollingOf.chokidar({ ...watchers.chokidar, ...vite.server?.watch })),
  )
}

/**
 * One session for the types and for all of Nuxt's bundlers. It starts when the first of them asks, since
 * `nuxt preview` loads the modules too, often where the document was never deployed.
 */
export function lazySession(options: Options, nuxt: Nuxt): LazySession {
  let started: Promise<Session> | undefined
  nuxt.hook('close', async () => {
    // Whoever asked for it has reported its failure.
    const session = await started?.catch(() => undefined)
    await session?.close()
  })
  return () => (started ??= start(options, nuxt))
}
