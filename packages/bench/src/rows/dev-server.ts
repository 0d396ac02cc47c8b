import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { interleave, type Row } from '../measure.ts'
import { checkout, githubDocument } from '../peers.ts'
import { project, runNode, runSpecwireCold, specwireBin } from '../workspace.ts'

const moduleCount = 200

/** The longest block counts from the moment that Vite, loaded and configured, hands over to the plugins. */
const script = `import { renameSync, writeFileSync } from 'node:fs'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { createLogger, createServer } from 'vite'
import specwire from '@specwire/vite-plugin'

const delay = monitorEventLoopDelay({ resolution: 1 })
// The monitor needs a tick before a block, to see it.
const watchForBlocks = () => (delay.enable(), sleep(10))
const monitor = { name: 'monitor', enforce: 'pre', configureServer: { order: 'pre', handler: watchForBlocks } }
const { promise: summarized, resolve, reject } = Promise.withResolvers()
const customLogger = { ...createLogger(), info: (text) => text.includes('added') && resolve(), error: reject }

const server = await createServer({ configFile: false, plugins: [monitor, specwire()], customLogger, server: { host: '127.0.0.1', port: 0 } })
await server.listen()
await sleep(5000)
const atStart = delay.max

for (let index = 0; index < ${moduleCount}; index++) await server.transformRequest('/src/view' + index + '.js')
await sleep(500)
delay.reset()
await sleep(10)
renameSync('saved.json', 'openapi.json')
setTimeout(reject, 60_000, new Error('The save was not summarized within a minute.')).unref()
await summarized
await sleep(500)
writeFileSync('blocks.json', JSON.stringify([atStart / 1e9, delay.max / 1e9]))
await server.close()
`

function viteProject(): string {
  const modules = Array.from({ length: moduleCount }, (_, index) => [
    `src/view${index}.js`,
    `export const load = (api, params) => api.get('reposGet', { params })\n${"console.log('A line of a view')\n".repeat(100)}`,
  ])
  const dir = project('dev-server', { 'serve.mjs': script, ...Object.fromEntries(modules) })
  for (const name of ['vite', '@specwire'])
    symlinkSync(join(checkout, 'playground/vite/node_modules', name), join(dir, 'node_modules', name), 'junction')
  return dir
}

/** A Vite dev server on GitHub's API starts with nothing changed. Then a save adds an operation and edits a schema. */
export async function devServerRows(rounds: number): Promise<Row[]> {
  const dir = viteProject()
  const original = readFileSync(githubDocument())
  const document = JSON.parse(original.toString())
  document.components.schemas['simple-user'].properties.added = { type: 'string' }
  document.paths['/added'] = { get: { operationId: 'added', responses: {} } }
  const saved = JSON.stringify(document, null, 2)

  const { cold, block } = await interleave(rounds, {
    cold() {
      writeFileSync(join(dir, 'openapi.json'), original)
      return runSpecwireCold(dir).seconds
    },
    block() {
      writeFileSync(join(dir, 'openapi.json'), original)
      writeFileSync(join(dir, 'saved.json'), saved)
      runNode(dir, specwireBin, 'generate')
      runNode(dir, 'serve.mjs')
      return Math.max(...JSON.parse(readFileSync(join(dir, 'blocks.json'), 'utf8')))
    },
  })
  const measure = 'Longest block of a dev server, at its start with nothing changed and after a save, over a cold run'
  return [{ measure, unit: 's', ours: block, peers: { 'a cold run': cold }, target: 0.05 }]
}
