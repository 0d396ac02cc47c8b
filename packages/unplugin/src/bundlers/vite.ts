import type { Options } from '@specwire/generator'
import type { Plugin, ResolvedConfig } from 'vite'
import { bundledPackages, clientSpecifiers } from '../routes/specifier.ts'
import { withMock } from '../session/mock.ts'
import { prefixed } from '../session/report.ts'
import type { Session } from '../session/session.ts'
import { startSession, startWithOutput } from '../session/start.ts'
import { createDelivery } from './rollup.ts'
import { type DevUpdates, followInDev } from './vite-dev.ts'

export function vitePlugin(inline: Options = {}): { name: string } {
  let config: ResolvedConfig
  let session: Session
  let building: Promise<Session> | undefined
  let updates: DevUpdates | undefined
  // On a restart the new server opens before the old one closes.
  const served = new WeakMap<object, Session>()

  const delivery = createDelivery({
    session: () => session,
    serving: () => config.command === 'serve',
    onSource: (id, code) => updates?.scanned(id, code),
  })
  // Late, so that Vue, Svelte and TypeScript have become JavaScript.
  const deliveryPlugin = (name: string): Plugin => ({ name, enforce: 'post', ...delivery.hooks })

  const plugin: Plugin = {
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
      building = undefined
    },
    async options() {
      if (config.command === 'serve') return
      const watching = Boolean(config.build.watch)
      building ??= startWithOutput(inline, config.root, watching, prefixed(config.logger))
      session = await building
      if (!watching) delivery.narrow(this.meta)
    },
    configureServer: {
      // Other plugins load the app's modules in this hook.
      order: 'pre',
      async handler(server) {
        // `vitest run` is a server that does not watch, and there a bad document has to fail.
        const logger = prefixed(config.logger)
        session = await withMock(await startSession(inline, config.root, config.server.watch !== null, logger), logger)
        served.set(server.config, session)
        updates = followInDev(server, session)
      },
    },
    hotUpdate: ({ file }) => (updates?.handles(file) ? [] : undefined),
    async closeBundle() {
      await served.get(this.environment.getTopLevelConfig())?.close()
    },
    async closeWatcher() {
      await (await building)?.close()
    },
  }
  return plugin
}
