import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, expect, vi } from 'vitest'
import { taskBoard } from '../../playground/api/src/server.ts'
import { freePort, startNode } from './process.ts'
import { listen } from './server.ts'

const checkout = fileURLToPath(new URL('../..', import.meta.url))
const copies: string[] = []

/** Long enough for a bundler's first compile on a busy machine. */
export const patience = { timeout: 90_000, interval: 250 }

afterAll(() => {
  for (const dir of copies.splice(0)) rmSync(dir, { recursive: true, force: true, maxRetries: 5 })
})

/** The playground's API on a free port. It also answers below `/v2`, and notes each request. */
export async function startBoard() {
  const board = taskBoard()
  const requests: string[] = []
  const api = {
    requests,
    /** Sees each request first. The board answers once what it returns has settled, unless it has been answered. */
    intercept: undefined as ((request: IncomingMessage, response: ServerResponse) => unknown) | undefined,
    url: await listen(async (request, response) => {
      if (request.method !== 'OPTIONS') requests.push(`${request.method} ${request.url}`)
      request.url = request.url?.replace(/^\/v2/, '')
      await api.intercept?.(request, response)
      if (!response.headersSent) board(request, response)
    }),
  }
  return api
}

/** An ignored folder inside a workspace package, from which that package's dependencies resolve. */
export function scratchBeside(folder: string) {
  const parent = join(checkout, folder, '.scratch')
  mkdirSync(parent, { recursive: true })
  const dir = mkdtempSync(join(parent, 'run-'))
  copies.push(dir)
  return dir
}

/** The task board's document, with `url` as its server. */
export function boardDocument(url: string) {
  return { ...JSON.parse(readFileSync(join(checkout, 'openapi.json'), 'utf8')), servers: [{ url }] }
}

/** A copy of a playground app that a test may edit, with a document and an API of its own. */
export async function copyApp(name: string) {
  const source = join(checkout, 'playground', name)
  const workspace = scratchBeside(`playground/${name}`)
  const dir = join(workspace, 'my apps/app')
  mkdirSync(join(dir, 'node_modules'), { recursive: true })
  for (const entry of readdirSync(source)) {
    if (!/^(\.|node_modules|dist|df|test)/.test(entry))
      cpSync(join(source, entry), join(dir, entry), { recursive: true })
  }
  const api = await startBoard()
  const document = boardDocument(api.url)
  const save = (content: object | string) =>
    writeFileSync(
      join(workspace, 'openapi.json'),
      typeof content === 'string' ? content : JSON.stringify(content, null, 2),
    )
  save(document)

  /** Starts a command whose first word is a script in the app's node_modules. */
  const start = (command: string, env?: Record<string, string>) => {
    const [script = '', ...args] = command.split(' ')
    return startNode(dir, [join(source, 'node_modules', script), ...args], env)
  }

  return {
    dir,
    workspace,
    api,
    document,
    save,
    start,
    async build(command: string) {
      const { code, output } = await start(command).exited
      expect(code, output).toBe(0)
      // How webpack warns of a plugin that its cache cannot follow.
      expect(output).not.toContain('<w>')
    },
    /** Starts a server, adding `--port`, and waits until it answers. */
    async serve(command: string, env?: Record<string, string>) {
      const port = await freePort()
      const server = start(`${command} --port ${port}`, env)
      const url = `http://127.0.0.1:${port}`
      await vi.waitFor(
        () =>
          fetch(url).then(
            (answer) => answer.text(),
            () => Promise.reject(new Error(server.output())),
          ),
        patience,
      )
      return { ...server, url }
    },
  }
}
