import { addVitePlugin } from '@nuxt/kit'
import type { NitroInstance, Nuxt } from '@nuxt/schema'
import { bundledPackages, rollupSessionPlugin, type Session } from '@specwire/unplugin/internal'
import type { Plugin } from 'vite'
import type { LazySession } from './session.ts'

/** Nitro does not see the source of `app/`, so it cannot tell which routes that names. */
function withWholeTable(session: Session): Session {
  return Object.create(session, { options: { get: () => ({ ...session.options, bundle: 'all' }) } })
}

/**
 * In a build Vite bundles `app/` for the server, and Nitro then adds `shared/` and `server/`. With a copy of the
 * client from each, a call that crosses those folders would meet the other's table and error classes.
 */
const leaveClientToNitro: Plugin = {
  name: 'specwire:leave-client-to-nitro',
  enforce: 'pre',
  resolveId: {
    filter: { id: new RegExp(`^(?:${bundledPackages.join('|')})(?:/|$)`) },
    async handler(id, importer) {
      const resolved = await this.resolve(id, importer)
      return resolved && { id: resolved.id, external: 'absolute' }
    },
  },
}

/** Brings the routes to what Nitro bundles: the server, and the prerenderer of a build. */
export function deliverToNitro(nuxt: Nuxt, session: LazySession): void {
  function addPlugin({ hooks }: NitroInstance): void {
    hooks.hook('rollup:before', async (_: unknown, config: { plugins: unknown[] }) => {
      config.plugins.unshift(rollupSessionPlugin(withWholeTable(await session())))
    })
  }

  nuxt.hook('nitro:init', (nitro) => {
    addPlugin(nitro)
    nitro.hooks.hook('prerender:init', addPlugin)
    addVitePlugin(leaveClientToNitro, { client: false, dev: false })
  })
}
