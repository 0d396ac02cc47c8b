import type { Options } from '@specwire/generator'
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite'
import { bundledPackages, clientSpecifiers } from '../routes/specifier.ts'
import { withMock } from '../session/mock.ts'
import { prefixed } from '../session/report.ts'
import type { Session } from '../session/session.ts'
import { startQuietly, startSession, startWithOutput } from '../session/start.ts'
import { pollingOf } from './polling.ts'
import { createDelivery } from './rollup-delivery.ts'
import { type DevUpdates, followInDev } from './vite-dev.ts'

/** Where the plugin's sessions come from. */
interface Sessions {
  forBuild(config: ResolvedConfig): Promise<Session>
  forServer(config: ResolvedConfig): Promise<Session>
  /** For a server that is made without `configureServer`, as React Router makes one to compile its routes. */
  forChildServer(config: ResolvedConfig): Promise<Session>
}

/** Adds to a dev server, after Vite's own middleware, which checks the host. */
type ExtendServer = (server: ViteDevServer, session: Session) => void

function pluginFor(sessions: Sessions, extend?: ExtendServer): Plugin {
  let config: ResolvedConfig
  let started: Promise<Session> | undefined
  let updates: DevUpdates | undefined
  // On a restart the new server opens before the old one closes.
  const served = new WeakMap<object, Session>()

  const serving = (): boolean => config.command === 'serve'
  const session = (): Promise<Session> =>
    (started ??= serving() ? sessions.forChildServer(config) : sessions.forBuild(config))
  const delivery = createDelivery({ session, serving, onSource: (id, code) => updates?.scanned(id, code) })
  // Late, so that Vue, Svelte and TypeScript have become JavaScript.
  const deliveryPlugin = (name: string): Plugin => ({ name, enforce: 'post', ...delivery.hooks })

  return {
    ...deliveryPlugin('specwire'),
    sharedDuringBuild: true,
    config: () => ({ worker: { plugins: () => [deliveryPlugin('specwire:worker')] } }),
    configEnvironment: (_, { resolve }) => ({
      optimizeDeps: { exclude: clientSpecifiers },
      resolve: resolve?.noExternal === true ? {} : { noExternal: bundledPackages },
    }),
    // Not the place to generate: `vite preview` and editors' tools resolve the config too.
    configResolved(resolved) {
      config = resolved
      started = undefined
    },
    async options() {
      if (serving()) return
      const building = await session()
      if (!config.build.watch) delivery.narrow(building, this.meta)
    },
    configureServer: {
      // Other plugins load the app's modules in this hook.
      order: 'pre',
      async handler(server) {
        started = sessions.forServer(config)
        const own = await started
        served.set(server.config, own)
        updates = followInDev(server, own)
        return () => extend?.(server, own)
      },
    },
    hotUpdate(update) {
      return updates?.handles(update, this.environment) ? [] : undefined
    },
    async closeBundle() {
      await served.get(this.environment.getTopLevelConfig())?.close()
    },
    async closeWatcher() {
      await (await started)?.close()
    },
  }
}

/** `extend` gets Vite's server. Its type is not named, so that no user of another bundler needs Vite's types. */
export function vitePlugin(inline: Options = {}, extend?: (server: never, session: Session) => void): { name: string } {
  const sessions: Sessions = {
    forBuild: ({ root, build, logger }) =>
      startWithOutput(inline, root, build.watch && pollingOf.rollup(build.watch), prefixed(logger)),
    async forServer({ root, server, logger }) {
      // `vitest run` is a server that does not watch, and there a bad document has to fail.
      const watching = server.watch !== null && pollingOf.chokidar(server.watch)
      return withMock(await startSession(inline, root, watching, prefixed(logger)), prefixed(logger))
    },
    forChildServer: ({ root }) => startQuietly(inline, root),
  }
  return pluginFor(sessions, extend as ExtendServer | undefined)
}

/** For a framework that starts and closes the session itself. */
export function viteSessionPlugin(session: Session): { name: string } {
  const lent = async (): Promise<Session> => Object.create(session, { close: { value: async () => {} } })
  return pluginFor({ forBuild: lent, forServer: lent, forChildServer: lent })
}
