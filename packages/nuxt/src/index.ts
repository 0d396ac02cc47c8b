import { addRspackPlugin, addWebpackPlugin, defineNuxtModule } from '@nuxt/kit'
import type { NuxtModule } from '@nuxt/schema'
import {
  bundledPackages,
  type Options,
  restPattern,
  sessionPlugin,
  viteSessionPlugin,
} from '@specwire/unplugin/internal'
import { deliverToNitro } from './nitro.ts'
import { lazySession } from './session.ts'
import { includeTypes } from './types.ts'

export type { Options }

/**
 * Generates types and routes from the OpenAPI document for `app/`, `server/` and `shared/`, and keeps them up to date:
 * `defineNuxtConfig({ modules: ['@specwire/nuxt'], specwire: options })`.
 */
const specwire: NuxtModule<Options> = defineNuxtModule<Options>({
  meta: { name: '@specwire/nuxt', configKey: 'specwire', compatibility: { nuxt: '>=4.0.0' } },
  setup(options, nuxt) {
    const session = lazySession(options, nuxt)
    includeTypes(nuxt, session)

    nuxt.options.build.transpile.push(...bundledPackages)
    // Not `addVitePlugin`, which would keep the plugin out of an environment that Nitro adds.
    nuxt.hook('vite:extend', async ({ config }) => {
      config.plugins = [...(config.plugins ?? []), viteSessionPlugin(await session())]
    })
    addWebpackPlugin(async () => sessionPlugin(await session()))
    addRspackPlugin(async () => sessionPlugin(await session()))
    deliverToNitro(nuxt, session)

    // Nuxt would have each visitor prefetch the routes that no source names, which few ever need.
    nuxt.hook('build:manifest', (manifest) => {
      for (const [id, chunk] of Object.entries(manifest)) if (restPattern.test(id)) chunk.prefetch = false
    })
  },
})

export default specwire
