import { execFileSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { scratchDir, writeFiles } from '../../../test/support/scratch.ts'
import { listen } from '../../../test/support/server.ts'
import { startSession } from '../src/core.ts'
import { documentOf, patience } from './documents.ts'
import { at, watching } from './watching.ts'

test('the files are there once it resolves, and follow a save', async () => {
  const dir = scratchDir({ 'openapi.json': at('/a') })
  const { routes, shows } = await watching(dir)
  expect(routes()).toContain('"/a"')
  writeFiles(dir, { 'openapi.json': at('/b') })
  await shows('/b')
})

test('a half-written file keeps the last output, is reported once with its place, and clears on the next save', async () => {
  const dir = scratchDir({ 'openapi.json': at('/a') })
  const { session, logger, routes, shows, fails, runs } = await watching(dir)
  const half = '{\n  "openapi": "3.1.0",\n  "paths": {'
  writeFiles(dir, { 'openapi.json': half })
  await fails('openapi.json:3:13')
  const before = runs()
  writeFiles(dir, { 'openapi.json': half })
  await vi.waitUntil(() => runs() > before, patience)
  expect(logger.error.mock.calls.filter(([text]) => text.includes(':3:13'))).toHaveLength(1)
  expect(routes()).toContain('"/a"')

  writeFiles(dir, { 'openapi.json': at('/b') })
  await shows('/b')
  await vi.waitUntil(() => !session.error, patience)
})

test('saves by rename are seen, one after another', async () => {
  const dir = scratchDir({ 'openapi.json': at('/0') })
  const { shows } = await watching(dir)
  for (const path of ['/1', '/2', '/3']) {
    writeFiles(dir, { 'openapi.json.tmp': at(path) })
    renameSync(join(dir, 'openapi.json.tmp'), join(dir, 'openapi.json'))
    await shows(path)
  }
})

test('a document that is deleted keeps its output, and may come back', async () => {
  const dir = scratchDir({ 'openapi.json': at('/a') })
  const { routes, shows, fails } = await watching(dir)
  rmSync(join(dir, 'openapi.json'))
  await fails(dir)
  expect(routes()).toContain('"/a"')
  writeFiles(dir, { 'openapi.json': at('/b') })
  await shows('/b')
})

test.each([
  ['in the root', 'openapi.yaml', {}],
  ['in folders that do not exist yet', 'api/v1/spec.json', { openapiFile: 'api/v1/spec.json' }],
])('a document may appear after the start, %s', async (_, name, options) => {
  const dir = scratchDir()
  const { session, shows } = await watching(dir, options)
  expect(session.error).toMatchObject({ code: 'no-document', message: expect.stringContaining(dir) })
  writeFiles(dir, { [name]: at('/late') })
  await shows('/late')
  writeFiles(dir, { [name]: at('/later') })
  await shows('/later')
})

test('output that is cleaned away comes back, time and again', async () => {
  const dir = scratchDir({ 'openapi.json': at('/a') })
  const { shows } = await watching(dir)
  for (const path of ['df', 'df/routes.mjs', 'df']) {
    rmSync(join(dir, path), { recursive: true, maxRetries: 3 })
    await shows('/a')
  }
})

test('a second document becomes a second server', async () => {
  const dir = scratchDir({ 'openapi.json': at('/a') })
  const { shows } = await watching(dir)
  writeFiles(dir, { 'openapi2.json': at('/b') })
  await shows('openapi2.json')
})

test('a document that takes over as the default server says so', async () => {
  const dir = scratchDir({ 'openapi2.json': at('/a') })
  const { logger } = await watching(dir)
  writeFiles(dir, { 'openapi.json': at('/b') })
  const said = 'openapi.json was added.\nThe default server is now openapi.json, in place of openapi2.json.'
  await vi.waitFor(() => expect(logger.info).toHaveBeenCalledWith(said), patience)
})

test('a git checkout that removes and remakes the folder is followed', async () => {
  const dir = scratchDir({ 'api/spec.json': at('/main') })
  const git = (command: string) =>
    execFileSync(
      'git',
      [
        '-c',
        'user.name=Test',
        '-c',
        'user.email=test@example.com',
        '-c',
        'commit.gpgsign=false',
        ...command.split(' '),
      ],
      { cwd: dir, stdio: 'pipe' },
    )
  for (const command of ['init -b main', 'add api', 'commit -m main', 'checkout -b other']) git(command)
  writeFiles(dir, { 'api/spec.json': at('/other') })
  for (const command of ['commit -am other', 'checkout -b none', 'rm -r api', 'commit -m none', 'checkout other'])
    git(command)

  const { shows } = await watching(dir, { openapiFile: 'api/spec.json' })
  for (const branch of ['main', 'other', 'main']) {
    git('checkout none')
    git(`checkout ${branch}`)
    await shows(`/${branch}`)
  }
  writeFiles(dir, { 'api/spec.json': at('/edited') })
  await shows('/edited')
})

test('a burst of saves makes few runs, and the last save wins', async () => {
  const dir = scratchDir({ 'openapi.json': at('/0') })
  const { shows, runs } = await watching(dir)
  for (let count = 1; count <= 100; count++) writeFiles(dir, { 'openapi.json': at(`/${count}`) })
  await shows('/100')
  expect(runs()).toBeLessThan(10)
})

test('a save during a slow run is not lost, and runs do not overlap', async () => {
  const dir = scratchDir({ 'openapi.json': at('/first') })
  let active = 0
  let most = 0
  const next = { '/first': '/second', '/second': '/third' }
  const transform = async (document) => {
    most = Math.max(most, ++active)
    const path = next[Object.keys(document.paths)[0]]
    if (path) writeFiles(dir, { 'openapi.json': at(path) })
    await setTimeout(150)
    active--
    return document
  }
  await (await watching(dir, { transform })).shows('/third')
  expect(most).toBe(1)
})

test('referenced files are watched, also one that is named before it exists', async () => {
  const referring = (file: string) => documentOf({}, { paths: { '/it': { $ref: file } } })
  const item = (name: string) => documentOf({ [name]: '/it' }).paths['/it']
  const dir = scratchDir({ 'app/openapi.json': referring('./one.json'), 'app/one.json': item('one') })
  const { shows, runs } = await watching(join(dir, 'app'))
  writeFiles(dir, { 'app/one.json': item('edited') })
  await shows('edited')
  const before = runs()
  writeFiles(dir, { 'app/openapi.json': referring('./parts/two.json') })
  await vi.waitUntil(() => runs() > before, patience)
  writeFiles(dir, { 'app/parts/two.json': item('two') })
  await shows('two')
})

test('a linked document in a linked root, with spaces and backslashes, is followed to its target', async () => {
  const dir = scratchDir({ 'the contract/v1.json': at('/v1'), 'the contract/v2.json': at('/v2') })
  mkdirSync(join(dir, 'my app/specs'), { recursive: true })
  const link = join(dir, 'my app/specs/api.json')
  symlinkSync('../../the contract/v1.json', link)
  symlinkSync('my app', join(dir, 'root'))
  const { shows } = await watching(join(dir, 'root'), { openapiFile: 'specs\\api.json', tempDir: 'src\\made here' })
  expect(existsSync(join(dir, 'my app/src/made here/api.d.ts'))).toBe(true)
  writeFiles(dir, { 'the contract/v1.json': at('/edited') })
  await shows('/edited')
  symlinkSync('../../the contract/v2.json', `${link}.new`)
  renameSync(`${link}.new`, link)
  await shows('/v2')
  writeFiles(dir, { 'the contract/v2.json': at('/v2-edited') })
  await shows('/v2-edited')
})

test('a config file may appear, break and change', async () => {
  const dir = scratchDir({ 'openapi.json': at('/a') })
  const { shows, fails } = await watching(dir)
  writeFiles(dir, { 'specwire.config.mjs': "export default { convertCase: 'snake' }" })
  await shows('get_it')
  writeFiles(dir, { 'specwire.config.mjs': "export default { convertcase: 'pascal' }" })
  await fails('convertCase')
  writeFiles(dir, { 'specwire.config.mjs': "export default { convertCase: 'pascal' }" })
  await shows('GetIt')
})

test('with tempDir as the root, two watchers leave other files alone, and do not wake each other', async () => {
  const dir = scratchDir({ 'openapi.json': at('/a'), 'mine.d.ts': 'export {}' })
  const both = [await watching(dir, { tempDir: '.' }), await watching(dir, { tempDir: '.' })]
  writeFiles(dir, { 'openapi.json': at('/b') })
  await both[0].shows('/b')
  await setTimeout(500)
  expect(both.map(({ session, runs }) => [session.error, runs() < 5])).toEqual([
    [undefined, true],
    [undefined, true],
  ])
  expect(readFileSync(join(dir, 'mine.d.ts'), 'utf8')).toBe('export {}')
})

test('a save that changes nothing touches no file, and repeats no warning', async () => {
  const document = documentOf({ getIt: '/a/{undeclared}' })
  const dir = scratchDir({ 'openapi.json': document })
  const { logger, runs } = await watching(dir)
  const stamps = () => readdirSync(join(dir, 'df')).map((name) => statSync(join(dir, 'df', name)).ctimeMs)
  const before = [stamps(), runs()]
  writeFileSync(join(dir, 'openapi.json'), `\n\n${JSON.stringify(document)}`)
  await vi.waitUntil(() => runs() > before[1], patience)
  expect(stamps()).toEqual(before[0])
  expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('undeclared')]])
})

test('a second flaw in the same words is warned of', async () => {
  const flawed = (...names) => {
    const properties = Object.fromEntries(names.map((name) => [name, { type: 'strng' }]))
    return JSON.stringify({ ...at('/a'), components: { schemas: { A: { properties } } } })
  }
  const dir = scratchDir({ 'openapi.json': flawed('a') })
  const { logger } = await watching(dir)
  writeFileSync(join(dir, 'openapi.json'), flawed('a', 'b'))
  await vi.waitUntil(() => logger.warn.mock.calls.length > 1, patience)
  expect(logger.warn.mock.calls.map(([text]) => text.match(/strng/g).length)).toEqual([1, 2])
})

test('once closed, it makes nothing more, even from a save that it had seen', async () => {
  const dir = scratchDir({ 'openapi.json': at('/a') })
  const watchers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'FSEventWrap').length
  const { session, routes } = await watching(dir)
  expect(watchers()).toBeGreaterThan(0)
  await session.close()
  writeFiles(dir, { 'openapi.json': at('/b') })
  await vi.waitUntil(() => watchers() === 0, patience)
  await setTimeout(150)
  expect(routes()).toContain('"/a"')
})

async function backend() {
  const state = { path: '/a', up: true, requests: 0 }
  const origin = await listen((request, response) => {
    state.requests++
    if (state.up) response.end(JSON.stringify(at(state.path)))
    else request.socket.destroy()
  })
  const asked = (times: number, from = state.requests) => vi.waitUntil(() => state.requests >= from + times, patience)
  return { state, asked, url: `${origin}/openapi.json` }
}

test('a URL is polled, and while it is down the last output stays with one warning', async () => {
  const { state, asked, url } = await backend()
  const { session, logger, routes, shows } = await watching(scratchDir(), { openapiFile: { path: url, poll: 100 } })
  state.path = '/b'
  await shows('/b')
  state.up = false
  await asked(4)
  expect([session.error, logger.warn.mock.calls.length, logger.error.mock.calls]).toEqual([undefined, 1, []])
  expect(routes()).toContain('"/b"')
  Object.assign(state, { up: true, path: '/c' })
  await shows('/c')
})

test('a start with the backend down uses the last output and tries again, where a build fails', async () => {
  const { state, url } = await backend()
  const dir = scratchDir()
  await startSession({ openapiFile: url }, dir, false)
  rmSync(join(dir, 'node_modules'), { recursive: true })
  state.up = false
  await expect(startSession({ openapiFile: url }, dir, false)).rejects.toMatchObject({ code: 'unreachable' })

  const { session, logger, routes, shows } = await watching(dir, { openapiFile: url })
  expect([session.error, logger.warn.mock.calls.length]).toEqual([undefined, 1])
  expect(routes()).toContain('"/a"')
  Object.assign(state, { up: true, path: '/b' })
  await shows('/b')
})

test('with the backend down and no earlier output, it is an error', async () => {
  const { state, url } = await backend()
  state.up = false
  expect((await watching(scratchDir(), { openapiFile: url })).session.error).toMatchObject({ code: 'unreachable' })
})
