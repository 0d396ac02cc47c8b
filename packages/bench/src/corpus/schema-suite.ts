import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createGenerator, resolveOptions } from '@specwire/generator'

/** One schema of the JSON Schema Test Suite, with its tests. */
interface Group {
  description: string
  schema: unknown
  tests: { description: string; data: unknown; valid: boolean }[]
}

export interface SuiteResult {
  total: number
  misses: string[]
}

type Standard = { '~standard': { validate(value: unknown): { issues?: unknown } } }

export const suiteTarget = 1200

const dialect = 'https://json-schema.org/draft/2020-12/schema'

export const isSchemaSuite = (folder: string): boolean => existsSync(join(folder, 'unevaluatedProperties.json'))

/** Whether it refers to a schema that it does not hold, or is of another dialect. */
function needsRemote(schema: unknown): boolean {
  const address = (uri: string, base: string): string =>
    (uri.startsWith('#') ? base : new URL(uri, base).href).replace(/#.*/, '')
  const [held, wanted] = [new Set<string>(), new Set<string>()]
  function visit(node: unknown, outer: string): void {
    if (typeof node !== 'object' || !node) return
    const { $id, $ref, $dynamicRef, $schema } = node as Record<string, unknown>
    const base = typeof $id === 'string' ? address($id, outer) : outer
    held.add(base)
    for (const ref of [$ref, $dynamicRef]) if (typeof ref === 'string') wanted.add(address(ref, base))
    if (typeof $schema === 'string' && $schema !== dialect) wanted.add($schema)
    for (const child of Object.values(node)) visit(child, base)
  }
  visit(schema, 'https://suite.test/')
  return [...wanted].some((each) => !held.has(each))
}

/** The generated validator of a schema that is pasted, as it is, into a document. */
async function validatorOf(schema: unknown, dir: string): Promise<(value: unknown) => boolean> {
  const document = { openapi: '3.1.0', info: { title: '', version: '' }, components: { schemas: { Case: schema } } }
  mkdirSync(join(dir, 'node_modules'), { recursive: true })
  writeFileSync(join(dir, 'openapi.json'), JSON.stringify(document))
  await createGenerator(await resolveOptions({ validation: true }, dir)).run()
  const { Case }: { Case: Standard } = await import(pathToFileURL(join(dir, 'df/schemas/response.mjs')).href)
  return (value) => !Case['~standard'].validate(value).issues
}

/** Runs the suite's tests that need no remote schema. */
export async function runSchemaSuite(folder: string): Promise<SuiteResult> {
  const scratch = mkdtempSync(join(tmpdir(), 'specwire-suite-'))
  const result: SuiteResult = { total: 0, misses: [] }
  try {
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
      const groups: Group[] = JSON.parse(readFileSync(join(folder, file), 'utf8'))
      for (const { description, schema, tests } of groups.filter((group) => !needsRemote(group.schema))) {
        const accepts = await validatorOf(schema, join(scratch, `${result.total}`))
        result.total += tests.length
        for (const test of tests.filter(({ data, valid }) => accepts(data) !== valid)) {
          result.misses.push(`${file}: ${description}: ${test.description}: ${test.valid ? 'refused' : 'accepted'}`)
        }
      }
    }
    return result
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
