import { SourceMap } from 'node:module'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { startNode } from '../../../test/support/process.ts'
import { generateProject } from '../../../test/support/project.ts'
import { injectRoutes } from '../src/routes/inject.ts'
import { mentionPattern } from '../src/routes/mention.ts'
import { oneOf } from '../src/routes/one-of.ts'
import { readIndex } from '../src/routes/read-index.ts'
import { namedOperations } from '../src/routes/scan.ts'
import { shiftedMap } from '../src/routes/source-map.ts'
import { literalsIn, registerQueries } from '../src/routes/specifier.ts'
import { documentOf } from './documents.ts'

const odd = [
  "Get the user's list",
  'größe',
  'say "hi"',
  'a\\b',
  '用户😀',
  '😀',
  '😁 list',
  'tab\there',
  'a.b(c)',
  'listAllOfTheThings',
  'listAllOfThe',
  'listAllOfTheGrößen',
]
const routes = { getIt: '/it/{id}', ...Object.fromEntries(odd.map((name, index) => [name, `/odd${index}`])) }
const { dir, tempDir, read } = await generateProject(documentOf(routes), {
  operationName: ({ operationId }) => operationId,
  tempDir: 'src',
})
const routesFile = join(tempDir, 'routes.mjs')
const index = readIndex(routesFile)

test.each([
  [`api.get('getIt'); api.get("/it/{id}")`, ['/it/{id}', 'getIt']],
  ['api.get(`getIt`)', ['getIt']],
  [`<p>Don't <Data name="getIt" /> won't</p>`, ['getIt']],
  [`text.replace(/'/, '').then(() => call('getIt'))`, ['getIt']],
  ['`a $' + "{call('getIt')} b`", ['getIt']],
  [`getIt('getItem', 'forgetIt', ' getIt')`, []],
])('%s names %j', (code, expected) => {
  expect(namedOperations(code, index)).toEqual(expected)
})

test("a name is found amid any text, however it is escaped, and the bundlers' filter lets it through", () => {
  const ascii = (text: string) =>
    JSON.stringify(text).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
  const single = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`
  const noise = fc.string({ unit: fc.constantFrom(...'\'"`\\/ a\n{}$') })
  const property = fc.property(
    fc.constantFrom('getIt', ...odd),
    fc.constantFrom(JSON.stringify, ascii, single),
    noise,
    noise,
    (name, write, before, after) => {
      const code = before + write(name) + after
      expect(namedOperations(code, index)).toEqual([name])
      expect(code).toMatch(mentionPattern(index))
    },
  )
  fc.assert(property, { seed: 9, numRuns: 500 })
})

test("the bundlers' filter stays small for thousands of operations, and passes over other code", () => {
  const code = `const a = ['', "list", '/things', 'listAll', '世界', '\\n']`
  const patternOf = (literals) => mentionPattern({ ...index, literals: () => literals })
  const many = patternOf(Array.from({ length: 3000 }, (_, count) => `/things/{id}/part-${count}`))
  expect(many.source.length).toBeLessThan(100)
  expect("call('/things/{id}/part-2999')").toMatch(many)
  for (const pattern of [many, patternOf([]), mentionPattern(index)]) expect(code).not.toMatch(pattern)
})

test('a module that names thousands of operations imports them through short URLs', () => {
  const literals = Array.from({ length: 3000 }, (_, count) => `/a/path/{with}/${count}?&#`)
  const queries = registerQueries(literals)
  expect(queries.flatMap((query) => literalsIn(`/df/routes.mjs${query}&t=1`))).toEqual(literals)
  expect(Math.max(...queries.map(({ length }) => length))).toBeLessThan(2000)
})

describe('the import', () => {
  const inject = (code: string, file = 'app/a.js') => injectRoutes(code, join(dir, file), routesFile)

  const marked = (code: string, file?: string) =>
    inject(code, file)?.code.replace(/"\.\.\/src\/routes\.mjs\?specwire=[\w-]+"/, 'ROUTES')

  test('goes after all of an ES module that imports nothing, even one that ends in a comment', () => {
    const code = "'use client'\nexport const a = require('b') + 'getIt' // the end"
    expect(marked(code)).toBe(`${code}\n;import ROUTES;\n`)
  })

  test('goes before the first import, behind directives, pragmas and imports of types', () => {
    const head = "/** @jsxImportSource preact */\n'use client'\nimport type { A } from 'a'\n"
    const tail = "export * from 'b'\nexport const c = <T,>(a: A) => <p id='getIt' />"
    expect(marked(head + tail, 'app/a.tsx')).toBe(`${head}import ROUTES;${tail}`)
  })

  test.each([
    ['a comment', "/*\nimport a from 'a'\n*/\n", "import b from 'b'\n"],
    ['a text', "const text = `\nimport a from 'a'\n`\n", "import b from 'b'\n"],
    ['a declared module', "declare module 'a' {\nimport a from 'a'\n}\n", "import b from 'b'\n"],
    ['its own first line', '', "import b from 'b' with {\n  type: 'json' }\n"],
  ])('goes before the real first import, where %s looks like a whole one', (_, head, first) => {
    const tail = `${first}b('getIt')`
    expect(marked(head + tail, 'app/a.ts')).toBe(`${head}import ROUTES;${tail}`)
  })

  test.each([
    ["module.exports = 'getIt'"],
    ["exports.name = 'getIt'"],
    ["const { api } = require('./api'); api.get('getIt')"],
    ["Object.defineProperty(exports, 'name', { value: 'getIt' })"],
    ["require('./api').get('getIt')"],
  ])('is a require behind the directives in CommonJS: %s', (code) => {
    const head = "#!/usr/bin/env node\n/* a */ 'use strict'; 'use client'\n// import a from 'a'\n"
    expect(marked(head + code)).toBe(`${head}require(ROUTES);${code}`)
  })

  test.each([
    ['a classic worker', "importScripts('a.js'); onmessage = () => postMessage('getIt')"],
    ['a sloppy script', "with (Math) name = 'getIt'"],
    ['AMD', "define(function (require, exports) { exports.a = require('a') + 'getIt' })"],
    ["AMD's require", "require(['a'], function (a) { a('getIt') })"],
    [
      'UMD',
      "(function (make) { typeof module === 'object' ? (module.exports = make(require('a'))) : make() })(() => 'getIt')",
    ],
    ['a script with a require of its own', "function require(name) { return name }\nrequire('getIt')"],
    ['a script with an import in its text', "console.log(`\nimport a from 'getIt'\nexport default a`)"],
    ['a script with an import in a comment', "/*\nimport a from 'a'\n*/ console.log('getIt')"],
    ['a script with a dynamic import', "import('a').then((a) => a('getIt'))"],
    ['code that does not parse', "export const = 'getIt'"],
  ])('is left out of %s', (_, code) => {
    expect(inject(code)).toBeUndefined()
  })

  test('does nothing in a module that Turbopack serves as a file', async () => {
    const { code } = injectRoutes("export default 'getIt'", join(dir, 'a.js'), routesFile, {
      loadsAssets: true,
      inlines: true,
    })
    expect(code).toContain('routes.mjs')
    const script = `console.log((await import('data:text/javascript,' + encodeURIComponent(process.argv[1]))).default)`
    expect((await startNode(dir, ['--input-type=module', '-e', script, code]).exited).output).toBe('getIt\n')
  })

  test('leaves each position of a one-line module where its source map finds it', async () => {
    const code = "let a=1;import b from'b';b('getIt')"
    const injected = inject(code)
    const map = new SourceMap(await shiftedMap(code, 'a.js', injected.shift))
    for (const text of ['let', "b('getIt')"])
      expect(map.findEntry(0, injected.code.indexOf(text)).originalColumn).toBe(code.indexOf(text))
  })

  test("is left out of generated files, but not of the user's own beside them", () => {
    expect(inject(read('routes.mjs'), 'src/routes.mjs')).toBeUndefined()
    expect(inject("call('getIt')", 'src/mine.mjs').code).toContain('import "./routes.mjs?specwire=')
  })
})

test("Rspack's filter matches exactly the files that it was given", () => {
  const name = fc.string({ unit: fc.constantFrom(...'ab./\\([$|é'), maxLength: 4 })
  const property = fc.property(fc.uniqueArray(name, { minLength: 1 }), fc.array(name), (given, others) => {
    const pattern = new RegExp(`^${oneOf(given.toSorted())}$`)
    for (const text of [...given, ...others]) expect(pattern.test(text)).toBe(given.includes(text))
  })
  fc.assert(property, { seed: 9, numRuns: 300 })
})
