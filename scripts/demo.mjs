// Starts the playground's API and its Vite app, both on loopback. With --mock, the mock takes the API's place.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkout } from './public-packages.mjs'

const playground = (name) => join(checkout, 'playground', name)
const importIn = (name, dependency) =>
  import(pathToFileURL(createRequire(join(playground(name), 'package.json')).resolve(dependency)).href)

async function startApi() {
  const { createJiti } = (await importIn('api', 'jiti')).default
  const { taskBoard } = await createJiti(import.meta.url).import(join(playground('api'), 'src/server.ts'))
  // A little latency lets the loading states and the optimistic edits be seen.
  const server = createServer(taskBoard({ latency: 250 }))
  const listen = (port) => once(server.listen(port, '127.0.0.1'), 'listening')
  // The document names port 4000. Where that is taken, any other will do.
  await listen(4000).catch(() => listen(0))
  return `http://127.0.0.1:${server.address().port}`
}

const mocked = process.argv.includes('--mock')
if (!mocked) process.env.VITE_API_URL = await startApi()
const vite = await (await importIn('vite', 'vite')).createServer({
  root: playground('vite'),
  mode: mocked ? 'mock' : undefined,
})
await vite.listen()

console.log(`
  The task board  ${vite.resolvedUrls.local[0]}
  API reference   ${vite.resolvedUrls.local[0]}__specwire/
  Its API         ${mocked ? 'a mock, with the faults of playground/vite/vite.config.ts' : `${process.env.VITE_API_URL}/tasks`}

  Edit openapi.json and save: playground/vite/src is typed by it, and the reference follows. Ctrl+C stops both.
`)
