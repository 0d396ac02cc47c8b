import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { injectRoutes } from '../src/routes/inject.ts'
import { mentionPattern } from '../src/routes/mention.ts'
import { oneOf } from '../src/routes/one-of.ts'
import { readIndex } from '../src/routes/read-index.ts'
import { namedOperations } from '../src/routes/scan.ts'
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

  test('goes after all of an ES module, even one that ends in a comment', () => {
    const code = "'use client'\nexport const a = require('b') + 'getIt' // the end"
    expect(inject(code).code.slice(code.length)).toMatch(/^\n;import "\.\.\/src\/routes\.mjs\?specwire=[\w-]+";\n$/)
  })

  test('is a require in CommonJS, behind a copy of the directives', () => {
    const { code } = inject("#!/usr/bin/env node\n/* a */ 'use strict'; 'use client'\nmodule.exports = 'getIt'")
    expect(code).toMatch(/^'use strict';'use client';require\("[^"]+"\);\n\/\/\/usr/)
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
