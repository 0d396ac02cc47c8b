import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { documentOf, filler } from './documents.ts'
import { buildAndRun, project } from './project.ts'

const routes = { root: '/', ping: '/ping', neverNamed: '/never-named' }
const small = documentOf(routes)
const large = documentOf({ ...routes, ...filler })
const used = { options: { bundle: 'used' } }

const main = (...lines: string[]) => ["import { call } from './call.js'", ...lines].join('\n')
const computed = "['never', 'Named'].join(process.argv[2] ?? '')"

function scriptsOf(dir: string) {
  const names = readdirSync(join(dir, 'out'), { recursive: true }).filter((name) => /\.m?js$/.test(name))
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(dir, 'out', name), 'utf8')]))
}

describe.each(['Rollup', 'Rolldown', 'Rspack', 'esbuild', 'webpack', 'Vite'])('%s', (name) => {
  test('a small table ships whole, and no module is changed', async () => {
    const dir = project({
      'openapi.json': small,
      'src/main.js': main(`console.log(await call('ping'), await call(${computed}))`),
    })
    expect(await buildAndRun(name, dir)).toEqual(['/ping /never-named'])
    expect(Object.keys(scriptsOf(dir))).toEqual(['main.js'])
    expect(readFileSync(join(dir, 'out/main.js.map'), 'utf8')).not.toContain('specwire=')
  })

  test('of a large table, the reader of undeclared events is in the lazy chunk', async () => {
    const dir = project({
      'openapi.json': large,
      'src/main.js': `import { createApi } from '@specwire/fetch'
        const fetch = async () => new Response('data: 1\\n\\n', { headers: { 'content-type': 'text/event-stream' } })
        for await (const { data } of (await createApi({ fetch }).get('ping', { parseAs: 'events' })).data) console.log(data + 1)`,
    })
    expect(await buildAndRun(name, dir)).toEqual(['2'])
    expect(scriptsOf(dir)['main.js']).not.toContain('TextDecoder')
  })

  test('of a large table, a name that was missed loads the rest, also while the entry awaits it', async () => {
    const document = structuredClone(large)
    // Both routes need the same codec and the same validators.
    for (const path of ['/ping', '/never-named'])
      document.paths[path].get.responses[200] = {
        description: '',
        content: { 'text/csv': { schema: { type: 'string' } } },
      }
    const dir = project({
      'openapi.json': document,
      'src/main.js': main(
        "import { createApi } from '@specwire/fetch'",
        'const api = createApi()',
        `const known = () => ['ping', ${computed}].map((name) => { try { return api.route('get', name).path } catch (error) { return error.message } })`,
        `console.log([...known(), await call(${computed}), ...known(), await call('nothing')].join('\\n'))`,
      ),
    })
    expect(await buildAndRun(name, dir, { options: { validation: true } })).toEqual([
      '/ping',
      expect.stringMatching(/No route for get neverNamed.*api\.loadRoute.*bundle: 'all'/),
      '/never-named',
      '/ping',
      '/never-named',
      'No route for get nothing in openapi.json.',
    ])
    const holding = Object.entries(scriptsOf(dir)).filter(([, code]) => code.includes('/never-named'))
    expect(holding.map(([file]) => file)).toEqual([expect.not.stringMatching(/^main\.js$/)])
  })

  test('a module that is called from a circle of imports, before it has run, has its routes', async () => {
    const dir = project({
      'openapi.json': small,
      'src/main.js': main("import './a.js'"),
      'src/a.js': main(
        "import { early } from './b.js'",
        "export function ping() { return call('ping') }",
        'early.then(console.log)',
      ),
      'src/b.js': "import { ping } from './a.js'\nexport const early = ping()",
      'package.json': { type: 'module' },
    })
    expect(await buildAndRun(name, dir, used)).toEqual(['/ping'])
  })
})

test.each(['Rollup', 'Rolldown'])(
  '%s builds a large table into one file where the output is one file',
  async (name) => {
    const dir = project({ 'openapi.json': large, 'src/main.js': main(`call(${computed}).then(console.log)`) })
    expect(await buildAndRun(name, dir, { oneFile: true })).toEqual(['/never-named'])
  },
)

describe.each(['webpack', 'Rspack', 'esbuild', 'Rolldown'])('%s', (name) => {
  test('scripts that hold a name run as they do without the plugin', async () => {
    const dir = project({
      'openapi.json': small,
      'package.json': { type: 'module' },
      'src/old/package.json': { type: 'commonjs' },
      'src/old/script.js': "console.log(typeof this, 'ping')",
      'src/old/comment.js': "/*\nimport a from 'a'\n*/\nmodule.exports = 'ping'",
      'src/old/umd.js':
        "(function (make) { typeof define === 'function' ? define(make) : (module.exports = make()) })(function () { return '/' })",
      'src/old/index.js': "require('./script.js'); console.log(require('./comment.js'), require('./umd.js'))",
      'src/main.js': "import './old/index.js'",
    })
    expect(await buildAndRun(name, dir, used)).toEqual(['object ping', 'ping /'])
  })
})

test.each(['webpack', 'Rspack'])('%s gives the text and the bytes of a script as they are', async (name) => {
  const text = "import a from 'a'\nexport default 'ping'"
  const bytes = Buffer.from(`${text} // \xe9`, 'latin1')
  const dir = project({
    'openapi.json': small,
    'src/a.source.js': text,
    'src/a.text.js': text,
    'src/a.bytes.js': bytes,
    'src/main.js': `import a from './a.source.js'\nimport b from './a.text.js'\nimport c from './a.bytes.js'
console.log(JSON.stringify([a, b, c.split(',')[1]]))`,
  })
  expect(JSON.parse((await buildAndRun(name, dir, used))[0])).toEqual([text, text, bytes.toString('base64')])
})

test('esbuild gives the text of a script as it is', async () => {
  const text = "export default 'ping'"
  const dir = project({
    'openapi.json': small,
    'src/a.js': text,
    'src/main.js': "import a from './a.js' with { type: 'text' }\nconsole.log(a)",
  })
  expect(await buildAndRun('esbuild', dir, used)).toEqual([text])
})
