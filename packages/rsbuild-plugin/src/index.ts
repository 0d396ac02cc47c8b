import type { RsbuildPlugin } from '@rsbuild/core'
import { type Options, webpackPlugin } from '@specwire/unplugin/core'

export type { Options }

/** Generates types and routes from the OpenAPI document, and keeps them up to date: `plugins: [specwire()]`. */
export default function specwire(options?: Options): RsbuildPlugin {
  return {
    name: 'specwire',
    setup(api) {
      // One instance, so that all environments share one watcher.
      const plugin = webpackPlugin(options)
      api.modifyRspackConfig((config) => {
        config.plugins = [...(config.plugins ?? []), plugin]
      })
    },
  }
}
