// Builds src/main.js of the working directory to out/main.js, with the built plugin and with source maps.
// Usage: node bundle.mjs BUNDLER '{ "options": {}, "cache": true, "watch": true }'. A watch ends on SIGUSR2.
import { existsSync, renameSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { unplugin } from '@specwire/unplugin'

const { options, cache, watch, poll, oneFile, saveDuringBuild } = JSON.parse(process.argv[3])
const output = { ...(oneFile ? { file: 'out/main.js', format: 'iife' } : { dir: 'out' }), sourcemap: true }
const textLoader = fileURLToPath(new URL('text-loader.mjs', import.meta.url))
const rules = [
  { test: /\.source\.js$/, type: 'asset/source' },
  { test: /\.bytes\.js$/, type: 'asset/inline' },
  { test: /\.text\.js$/, loader: textLoader },
]

function compile(bundler, config) {
  const compiler = bundler({
    mode: 'production',
    target: 'node20',
    entry: './src/main.js',
    devtool: 'source-map',
    experiments: { outputModule: true },
    output: { path: resolve('out'), filename: 'main.js', module: true },
    optimization: { minimize: false },
    module: { rules },
    ...config,
  })
  if (watch) {
    const watching = compiler.watch({ poll }, () => {})
    return { close: () => watching.close(() => {}) }
  }
  return new Promise((done, fail) => {
    compiler.run((error, stats) => {
      const failure = error ?? (stats.hasErrors() && new Error(stats.toString('errors-only')))
      compiler.close(() => (failure ? fail(failure) : done()))
    })
  })
}

/** Each gives what closes its watch, if it makes one. */
const bundlers = {
  async Rollup() {
    const rollup = await import('rollup')
    const { nodeResolve } = await import('@rollup/plugin-node-resolve')
    const config = {
      input: 'src/main.js',
      plugins: [nodeResolve(), unplugin.rollup(options)],
      output,
      watch: { chokidar: { usePolling: poll } },
    }
    return watch ? rollup.watch(config) : (await rollup.rollup(config)).write(output)
  },
  async Rolldown() {
    const rolldown = await import('rolldown')
    return rolldown[watch ? 'watch' : 'build']({
      input: 'src/main.js',
      plugins: [unplugin.rolldown(options)],
      output,
      watch: { watcher: { usePolling: poll } },
    })
  },
  async Vite() {
    const build = { ssr: 'src/main.js', outDir: 'out', sourcemap: true, watch: watch ? {} : null }
    return (await import('vite')).build({ plugins: [unplugin.vite(options)], build })
  },
  async esbuild() {
    const esbuild = await import('esbuild')
    const plugins = [unplugin.esbuild(options)]
    if (saveDuringBuild) {
      const save = () => void (existsSync(saveDuringBuild) && renameSync(saveDuringBuild, 'openapi.json'))
      plugins.unshift({ name: 'save', setup: (build) => build.onLoad({ filter: /main\.js$/ }, save) })
    }
    const config = {
      entryPoints: ['src/main.js'],
      outdir: 'out',
      bundle: true,
      minifySyntax: true,
      format: 'esm',
      splitting: true,
      sourcemap: true,
      plugins,
    }
    if (!watch) return esbuild.build(config)
    const context = await esbuild.context(config)
    await context.watch()
    return { close: () => context.dispose() }
  },
  async Rspack() {
    const swc = { jsc: { parser: { syntax: 'typescript' } }, collectTypeScriptInfo: { exportedEnum: true } }
    return compile((await import('@rspack/core')).rspack, {
      plugins: [unplugin.rspack(options)],
      module: { rules: [...rules, { test: /\.ts$/, loader: 'builtin:swc-loader', options: swc }] },
      cache: cache && { type: 'persistent', storage: { type: 'filesystem', directory: resolve('cache') } },
    })
  },
  async webpack() {
    return compile((await import('webpack')).default, {
      plugins: [unplugin.webpack(options)],
      cache: cache && { type: 'filesystem', cacheDirectory: resolve('cache') },
    })
  },
}

const watcher = await bundlers[process.argv[2]]()
if (watch) process.once('SIGUSR2', () => watcher.close())
