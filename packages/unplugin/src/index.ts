import type { Options } from '@specwire/generator'
import { createUnplugin, type UnpluginOptions } from 'unplugin'
import { setUpEsbuild } from './bundlers/esbuild.ts'
import { rollupPlugin } from './bundlers/rollup.ts'
import { vitePlugin } from './bundlers/vite.ts'
import { webpackPlugin } from './bundlers/webpack.ts'

export type { Options }

/** The plugins are typed by their shape, so that no user needs the types of another's bundler. */
export interface Unplugin {
  rollup(options?: Options): { name: string }
  rolldown(options?: Options): { name: string }
  vite(options?: Options): { name: string }
  webpack(options?: Options): { apply(compiler: object): void }
  rspack(options?: Options): { apply(compiler: object): void }
  /** Put it last: of the plugins that would load a file, esbuild asks only the first. */
  esbuild(options?: Options): { name: string; setup(build: object): void | Promise<void> }
}

/** Specwire for each bundler that unplugin reaches: `plugins: [unplugin.rollup(options)]`. */
export const unplugin: Unplugin = createUnplugin<Options | undefined, false>((options) => {
  const { apply } = webpackPlugin(options)
  return {
    name: 'specwire',
    rollup: rollupPlugin(options) as UnpluginOptions['rollup'],
    rolldown: rollupPlugin(options) as UnpluginOptions['rolldown'],
    vite: vitePlugin(options),
    webpack: apply,
    rspack: apply,
    esbuild: { setup: (build) => setUpEsbuild(build, options) },
  }
})
