import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { taskBoard } from '../../mock/test/documents.ts'
import { patience, run, runJson, start } from './run.ts'

const { '/me': _, ...fewer } = taskBoard.paths
const project = (files) => scratchDir({ 'openapi.json': taskBoard, ...files })

test('the built command generates, and exits 2 where there is no document', () => {
  const specwire = (cwd) =>
    spawnSync(process.execPath, [join(import.meta.dirname, '../dist/bin.js'), 'generate'], { cwd, encoding: 'utf8' })
  const dir = project()
  expect(specwire(dir)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Updated \d+ files in df\.\n$/) })
  expect(specwire(dir).stdout).toBe('df is up to date.\n')
  expect(specwire(scratchDir())).toMatchObject({ status: 2, stderr: expect.stringContaining('No OpenAPI document') })
})

test('sources and --temp-dir win over the config file', async () => {
  const dir = project({ 'other.json': taskBoard, 'specwire.config.json': { tempDir: 'unused' } })
  expect((await runJson(dir, 'generate', 'other.json', '--temp-dir', 'out')).changed).toContain('out/api.d.ts')
  expect(readFileSync(join(dir, 'out/routes.mjs'), 'utf8')).toContain('other.json')
})

describe('--run', () => {
  const node = (code) => ['generate', '--watch', '--run', process.execPath, '-e', code, '--', '--check']

  test('starts the program once the files are there, passes its flags on, and ends with its code', async () => {
    const code = "process.exit(fs.existsSync('df/routes.mjs') && process.argv[1] === '--check' ? 7 : 8)"
    expect((await run(project(), ...node(code))).code).toBe(7)
  })

  test('ends the program when it is interrupted', async () => {
    const dir = project()
    const { stop } = start(dir, node("fs.writeFileSync('started', ''); setInterval(() => {}, 1000)"))
    await expect.poll(() => existsSync(join(dir, 'started')), patience).toBe(true)
    expect((await stop()).code).toBe(143)
  })

  test('names a program that is missing', async () => {
    expect(await run(project(), 'generate', '--watch', '--run', './missing')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Cannot run ./missing'),
    })
  })
})

test("--copy-to mirrors the generated files alone, and leaves the target's own", async () => {
  const dir = project({ 'openapi2.json': taskBoard, 'src/main.ts': 'mine', 'dist/main.js': 'built' })
  const copy = () => run(dir, 'generate', '--temp-dir', 'src', '--copy-to', 'dist')
  await copy()
  rmSync(join(dir, 'openapi2.json'))
  await copy()
  const generated = readdirSync(join(dir, 'src')).filter((name) => name !== 'main.ts')
  expect(readdirSync(join(dir, 'dist')).sort()).toEqual([...generated, 'main.js'].sort())
  expect(generated).toContain('routes.mjs')
})

describe('--check', () => {
  test('writes nothing, and names each stale file', async () => {
    const dir = project()
    expect(await run(dir, 'generate', '--check')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('stale df/api.d.ts'),
    })
    expect(existsSync(join(dir, 'df'))).toBe(false)
    await run(dir, 'generate')
    expect((await run(dir, 'generate', '--check')).code).toBe(0)
    writeFiles(dir, { 'openapi.json': { ...taskBoard, paths: fewer } })
    expect(await runJson(dir, 'generate', '--check')).toMatchObject({
      code: 1,
      stale: ['df/api.d.ts', 'df/routes.mjs'],
    })
  })

  test('fails where the tsconfig leaves the types out', async () => {
    const dir = project({ 'tsconfig.json': { include: ['src'] } })
    await run(dir, 'generate')
    expect(await run(dir, 'generate', '--check')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('No tsconfig includes'),
    })
  })
})

test('--watch warns of the tsconfig once, survives a broken save, and sums up each change', async () => {
  const dir = project({ 'tsconfig.json': { include: ['src'] } })
  await run(dir, 'generate')
  const { output, stop } = start(dir, ['generate', '--watch'])
  await expect.poll(() => output.stdout, patience).toContain('Watching')
  writeFiles(dir, { 'openapi.json': '{ "openapi": oops }' })
  await expect.poll(() => output.stderr, patience).toContain('openapi.json:1:14')
  writeFiles(dir, { 'openapi.json': { ...taskBoard, paths: { ...fewer, '/ping': { get: { operationId: 'ping' } } } } })
  await expect
    .poll(() => output.stdout, patience)
    .toContain(
      'openapi.json: 1 added, 1 removed (1 breaking)\n  - breaking: GET /me was removed (getCurrentUser)\n  + GET /ping was added (ping)\n',
    )
  const { code, stderr } = await stop()
  expect([code, stderr.match(/No tsconfig includes/g).length]).toEqual([0, 1])
})

test.each([
  [['genrate'], 'Did you mean generate?'],
  [['generate', '--chek'], 'Did you mean --check?'],
  [['generate', '--watch', '--check'], 'cannot be used with'],
  [['generate', '--run', 'ng'], '--run needs --watch'],
  [['diff', 'one.json'], "missing required argument 'new'"],
  [['mock', '--port', 'http'], 'Give a whole number'],
  [[], 'Usage: specwire'],
])('the wrong usage %j exits 2', async (args, message) => {
  expect(await run(scratchDir(), ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) })
})

test('each command has help with examples, and there is a version', async () => {
  const dir = scratchDir()
  for (const name of ['generate', 'init', 'lint', 'diff', 'mock', 'verify'])
    expect(await run(dir, name, '--help')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`Examples:\n  specwire ${name}`),
    })
  expect((await run(dir, '--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/)
})

test('colour and progress are for a terminal, and NO_COLOR turns colour off', async () => {
  const shown = async (settings) => {
    const { stdout, stderr } = await start(project(), ['generate', '--check'], settings).exited
    return [stdout.includes('\x1b['), stderr.includes('Checking')]
  }
  expect(await shown({ isTTY: true })).toEqual([true, true])
  expect(await shown({ isTTY: true, env: { NO_COLOR: '1' } })).toEqual([false, true])
  expect(await shown({})).toEqual([false, false])
})

test('with --json, a failure is JSON too', async () => {
  expect(await runJson(scratchDir(), 'lint')).toEqual({
    code: 2,
    error: expect.stringContaining('No OpenAPI document'),
  })
})
