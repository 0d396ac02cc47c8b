import { expect, test } from 'vitest'
import { startNode } from '../../../test/support/process.ts'
import { documentOf } from './documents.ts'
import { printed, project } from './project.ts'

const files = {
  'specwire.config.json': { bundle: 'used' },
  'openapi.json': documentOf({ inVue: '/vue', inTemplate: '/template', inSvelte: '/svelte', inStyle: '/style' }),
  'src/A.vue': `<script setup>const name = 'inVue'</script>
<template><i :title="name" lang=inTemplate /></template>
<style>i::after { content: 'inStyle' }</style>`,
  'src/B.svelte': "<script>let name = $state('inSvelte')</script><i>{name}</i>",
  // No name stands here whole, so each route that works was found in a component.
  'src/report.js': `import { call } from './call.js'
export async function report(...components) {
  globalThis.kept = components
  const paths = await Promise.all(['Vue', 'Template', 'Svelte', 'Style'].map((end) => call(['in', end].join(globalThis.nothing ?? ''))))
  console.log(paths.filter((path) => path.startsWith('/')).join())
}`,
}

async function run(dir: string) {
  const { code, output } = await startNode(dir, ['run.js']).exited
  expect(code, output).toBe(0)
  return output.trim()
}

test("Vite's dev server and build find the names in Vue and Svelte files", async () => {
  const dir = project({
    ...files,
    'src/main.js':
      "import A from './A.vue'\nimport B from './B.svelte'\nimport { report } from './report.js'\nawait report(A, B)",
    'run.js': `import { unplugin } from '@specwire/unplugin'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import { build, createServer } from 'vite'
const config = () => ({ logLevel: 'error', plugins: [unplugin.vite(), vue(), svelte({ configFile: false })] })
const server = await createServer({ ...config(), server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } })
await server.ssrLoadModule('/src/main.js')
await server.close()
await build({ ...config(), build: { ssr: 'src/main.js', outDir: 'out' } })`,
  })
  expect([await run(dir), ...(await printed(dir))]).toEqual(['/vue,/template,/svelte', '/vue,/template,/svelte'])
})

test.each([
  ['webpack', 'webpack'],
  ['rspack', '@rspack/core'],
])('%s finds the names in a Vue file, after vue-loader', async (name, bundler) => {
  const dir = project({
    ...files,
    'src/main.js': "import A from './A.vue'\nimport { report } from './report.js'\nreport(A)",
    'run.js': `import { unplugin } from '@specwire/unplugin'
import bundler from '${bundler}'
import { VueLoaderPlugin } from 'vue-loader'
bundler({
  mode: 'development',
  target: 'node',
  entry: './src/main.js',
  output: { path: process.cwd() + '/out', filename: 'main.cjs' },
  externals: { vue: 'commonjs vue', 'vue/server-renderer': 'commonjs vue/server-renderer' },
  module: { rules: [{ test: /\\.vue$/, loader: 'vue-loader', options: { experimentalInlineMatchResource: true } }, { test: /\\.css$/, type: 'asset/source' }] },
  plugins: [unplugin.${name}(), new VueLoaderPlugin()],
}, (error, stats) => console.log(error ?? stats.toString('errors-only')))`,
  })
  expect([await run(dir), ...(await printed(dir, 'out/main.cjs'))]).toEqual(['', '/vue,/template'])
})
