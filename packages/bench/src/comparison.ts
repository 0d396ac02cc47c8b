import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compileWith7 } from './compilers.ts'
import { coldRuns } from './generators.ts'
import { table } from './table.ts'
import { project } from './workspace.ts'

const string = { type: 'string' }
const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` })

/** Each case has a schema `Thing`, and code that compiles only if its type is right. */
const cases: Record<string, { schemas: object; code: string; version?: string }> = {
  'Reads Swagger 2.0': {
    version: '2.0',
    schemas: { Thing: { type: 'object', properties: { a: string } } },
    code: "const a: Thing = { a: '' }",
  },
  '`required` in another part of an `allOf`': {
    schemas: {
      Draft: { type: 'object', properties: { a: string } },
      Thing: { allOf: [ref('Draft'), { required: ['a'] }] },
    },
    code: 'declare const thing: Thing; const a: string = thing.a',
  },
  '`oneOf` of `required` lists': {
    schemas: {
      Thing: {
        type: 'object',
        properties: { a: string, b: string },
        oneOf: [{ required: ['a'] }, { required: ['b'] }],
      },
    },
    code: "const a: Thing = { a: '' }\n// @ts-expect-error\nconst none: Thing = {}",
  },
  'Items after `prefixItems`': {
    schemas: { Thing: { type: 'array', prefixItems: [string], items: { type: 'number' } } },
    code: "const a: Thing = ['', 1]\n// @ts-expect-error\nconst b: Thing = [1]",
  },
  'Properties beside `additionalProperties`': {
    schemas: { Thing: { type: 'object', properties: { a: string }, additionalProperties: { type: 'number' } } },
    code: "const a: Thing = { a: '', b: 1 }\n// @ts-expect-error\nconst b: Thing = { b: true }",
  },
  'A recursive JSON value': {
    schemas: {
      Thing: {
        oneOf: [string, { type: 'array', items: ref('Thing') }, { type: 'object', additionalProperties: ref('Thing') }],
      },
    },
    code: "const a: Thing = { a: [''] }\n// @ts-expect-error\nconst b: Thing = { a: [1] }",
  },
}

const lookups: Record<string, string> = {
  specwire:
    "/// <reference path='./df/api.d.ts' />\ntype Thing = SpecwireServers['openapi.json']['schemas']['response']['Thing']",
  'openapi-typescript': "import type { components } from './out/api'\ntype Thing = components['schemas']['Thing']",
  orval: "import type { Thing } from './out/api'",
  'hey-api': "import type { Thing } from './out/types.gen'",
  Kubb: "import type { Thing } from './out/types/Thing'",
}

function documentOf(schemas: object, version = '3.1.0'): string {
  const info = { title: 'Case', version: '1' }
  const paths = (answer: object): object => ({
    '/a': { get: { operationId: 'read', responses: { 200: { description: 'Fine', ...answer } } } },
  })
  return JSON.stringify(
    version === '2.0'
      ? { swagger: version, info, paths: paths({ schema: { $ref: '#/definitions/Thing' } }), definitions: schemas }
      : {
          openapi: version,
          info,
          paths: paths({ content: { 'application/json': { schema: ref('Thing') } } }),
          components: { schemas },
        },
  )
}

/** Which generator gives the right type in each case, with its default options. */
export function comparison(): string {
  const rows = Object.entries(cases).map(([title, { schemas, code, version }]) => {
    const dir = project('comparison', { 'openapi.json': documentOf(schemas, version) })
    const cells = Object.entries(coldRuns(dir, 'openapi.json')).map(([name, generate]) => {
      try {
        generate()
        writeFileSync(join(dir, 'case.ts'), `${lookups[name]}\n${code}\nexport {}\n`)
        const [error] = compileWith7(['case.ts'], dir)
        if (error) throw new Error(error.message)
        return 'yes'
      } catch (error) {
        console.error(`${title}, ${name}: ${String(error).replace(/\s+/g, ' ').slice(0, 240)}`)
        return 'no'
      }
    })
    return [title, ...cells]
  })
  return table(['Case', ...Object.keys(lookups)], rows)
}
