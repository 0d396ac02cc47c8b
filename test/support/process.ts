import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { stripVTControlCharacters } from 'node:util'
import { afterAll } from 'vitest'

const running = new Set<ChildProcess>()

async function stop(child: ChildProcess) {
  if (!running.has(child) || !child.pid) return
  const closed = once(child, 'close')
  // The whole group, since dev servers start workers.
  process.kill(-child.pid, 'SIGKILL')
  await closed
}

afterAll(() => Promise.all([...running].map(stop)))

/** Runs a program as a user's shell would, with nothing of Vitest's in its environment. */
export function startProgram(cwd: string, [file = '', ...args]: string[], base: NodeJS.ProcessEnv, extra = {}) {
  const inherited = Object.entries(base).filter(
    ([name]) => !/^(VITEST.*|NODE_ENV|NODE_PATH|TEST|MODE|DEV|PROD|SSR|BASE_URL)$/.test(name),
  )
  const child = spawn(file, args, { cwd, env: { ...Object.fromEntries(inherited), ...extra }, detached: true })
  running.add(child)
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => {
      output += chunk
    })
  const text = () => stripVTControlCharacters(output)
  const exited = once(child, 'close').then(([code]) => {
    running.delete(child)
    return { code, output: text() }
  })
  return { pid: child.pid, output: text, exited, stop: () => stop(child) }
}

export function startNode(cwd: string, args: string[], extra: Record<string, string> = {}) {
  return startProgram(cwd, [process.execPath, ...args], process.env, extra)
}

/** A loopback port that was free a moment ago, for servers that cannot be told to pick one. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}
