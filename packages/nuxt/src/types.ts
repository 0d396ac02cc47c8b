import { sep } from 'node:path'
import type { Nuxt } from '@nuxt/schema'
import type { LazySession } from './session.ts'

interface Tsconfig {
  include?: string[]
}

/** Adds the generated types to the tsconfigs that Nuxt writes for `app/`, `shared/` and `server/`. */
export function includeTypes(nuxt: Nuxt, session: LazySession): void {
  async function include(...configs: (Tsconfig | undefined)[]): Promise<void> {
    const { tempDir } = (await session()).options
    const pattern = `${tempDir.replaceAll(sep, '/')}/**/*.d.ts`
    for (const config of configs) if (config) config.include = [...(config.include ?? []), pattern]
  }

  nuxt.hook('prepare:types', (types) => include(types.tsConfig, types.sharedTsConfig, types.serverTsConfig))
  // Nitro 2 writes the server's tsconfig itself.
  nuxt.hook('nitro:init', ({ hooks }) => {
    hooks.hook('types:extend', (types: { tsConfig?: Tsconfig }) => include(types.tsConfig))
  })
}
