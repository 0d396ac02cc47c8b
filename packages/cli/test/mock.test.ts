import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { listen } from '../../../test/support/server.ts'
import { taskBoard } from '../../mock/test/documents.ts'
import { patience, run, start } from './run.ts'

async function serve(...flags) {
  const dir = scratchDir({ 'openapi.json': taskBoard })
  const command = start(dir, ['mock', '--port', '0', ...flags])
  await expect.poll(() => command.output.stdout + command.output.stderr, patience).toContain('Serving 13 operations')
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(command.output.stdout)
  return { ...command, dir, status: async (path) => (await fetch(origin + path)).status }
}

test('it serves with faults, logs one line for each request, and writes nothing', async () => {
  const { status, stop, dir } = await serve('--fault', '429,retry-after=1,times=1,operation=listUsers')
  expect([await status('/users?key=secret'), await status('/users'), await status('/tasks?limit=x')]).toEqual([
    429, 200, 400,
  ])
  const { code, stdout } = await stop()
  expect(
    stdout
      .replace(/\d+ ms/g, 'ms')
      .split('\n')
      .slice(1),
  ).toEqual([
    '429 GET /users  listUsers  ms  fault: status 429',
    '200 GET /users  listUsers  ms',
    '400 GET /tasks  listTasks  ms  query.limit: expected an integer, got "x"',
    '',
  ])
  expect([code, existsSync(join(dir, 'df'))]).toEqual([0, false])
})

test('it reloads the document, and keeps the last good one', async () => {
  const { status, dir, output } = await serve()
  writeFiles(dir, { 'openapi.json': '{' })
  await expect.poll(() => output.stderr, patience).toContain('The last good document stays in use.')
  expect([await status('/users'), await status('/people')]).toEqual([200, 404])
  writeFiles(dir, { 'openapi.json': { ...taskBoard, paths: { '/people': taskBoard.paths['/users'] } } })
  await expect.poll(() => status('/people'), patience).toBe(200)
})

test('a port in use and a wrong fault exit 2', async () => {
  const dir = scratchDir({ 'openapi.json': taskBoard })
  const { port } = new URL(await listen(() => {}))
  expect(await run(dir, 'mock', '--port', port)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Choose another with --port'),
  })
  expect(await run(dir, 'mock', '--port', '0', '--fault', 'rest')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean reset?'),
  })
})
