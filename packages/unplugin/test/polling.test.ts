import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { startNode } from '../../../test/support/process.ts'
import { writeFiles } from '../../../test/support/scratch.ts'
import { documentOf, patience } from './documents.ts'
import { printed, project, startBundler } from './project.ts'

const deaf = {
  NODE_OPTIONS: `--require ${JSON.stringify(fileURLToPath(new URL('no-file-events.cjs', import.meta.url)))}`,
}
const at = (path: string) => ({ 'openapi.json': documentOf({ getIt: path }) })

test.each([
  ['webpack', { poll: 100 }, {}],
  ['webpack', {}, { WATCHPACK_POLLING: '100' }],
  ['Rspack', { poll: 100 }, {}],
  ['Rollup', { poll: true }, {}],
  ['Rolldown', { poll: true }, {}],
])('with no file events, %s follows a save where it is told to poll by %j %j', async (name, settings, env) => {
  const dir = project({
    ...at('/first'),
    'src/main.js': "import { call } from './call.js'\ncall('getIt').then(console.log)",
  })
  onTestFinished(startBundler(name, dir, { ...settings, watch: true }, { ...deaf, ...env }).stop)
  const prints = (line: string) => expect.poll(() => printed(dir), { ...patience, interval: 300 }).toEqual([line])
  await prints('/first')
  writeFiles(dir, at('/the-second'))
  await prints('/the-second')
})

test("with no file events, Vite's dev server follows a save under usePolling", async () => {
  const dir = project({
    ...at('/first'),
    'run.js': `import { unplugin } from '@specwire/unplugin'
import { createServer } from 'vite'
const server = await createServer({
  plugins: [unplugin.vite()],
  server: { middlewareMode: true, ws: false, watch: { usePolling: true } },
  optimizeDeps: { noDiscovery: true },
})
setInterval(async () => console.log(await (await server.ssrLoadModule('/src/call.js')).call('getIt')), 100)`,
  })
  const server = startNode(dir, ['run.js'], deaf)
  onTestFinished(server.stop)
  await expect.poll(server.output, patience).toContain('/first')
  writeFiles(dir, at('/the-second'))
  await expect.poll(server.output, patience).toContain('/the-second')
})
