import { symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Api, createGenerator, resolveOptions, type Schema } from '@specwire/generator'
import { reachable, subschemas } from '@specwire/generator/model'
import { createChecker, describeIssue } from '@specwire/generator/validation'
import { createIdentifiers } from '../../../generator/src/emit/syntax/identifiers.ts'
import { between, seededRandom } from '../../../mock/src/random.ts'
import { broken } from './broken.ts'
import type { Survey } from './round-trip.ts'
import type { Sample } from './samples.ts'

type ZodModule = Record<string, { safeParse(value: unknown): { error?: { issues: unknown[] } } } | undefined>

const brokenCopies = 6

function usesAny(keywords: string[], root: Schema, { schemas }: Api): boolean {
  const nodes = [root, ...Array.from(reachable([root], schemas), (name) => schemas.get(name) ?? {})]
  for (const node of nodes) for (const child of subschemas(node)) nodes.push(child)
  return nodes.some((node) => keywords.some((keyword) => keyword in node))
}

/** Zod and the validators have to give the same verdict, unless the schema has a keyword that was warned of. */
export async function surveyZod(file: string, api: Api, samples: Sample[], dir: string): Promise<Survey> {
  const installed = dirname(createRequire(import.meta.url).resolve('zod/package.json'))
  symlinkSync(installed, join(dir, 'node_modules/zod'), 'junction')
  const options = await resolveOptions({ openapiFile: file, zod: true, tempDir: 'with-zod' }, dir)
  const { warnings } = await createGenerator(options).run()
  const skipped = warnings.flatMap(({ code, message }) => (code === 'zod-keyword' ? (message.split('`')[1] ?? []) : []))
  const load = (name: string): Promise<ZodModule> =>
    import(pathToFileURL(join(options.tempDir, `zod/${name}.mjs`)).href)
  const modules = { request: await load('request'), response: await load('response') }
  const check = createChecker(api.schemas)
  const survey: Survey = { tried: 0, misses: [] }

  for (const { operation, direction, schema, values } of samples) {
    const random = seededRandom(operation.name)
    const pick = (count: number): number => between(random, 0, count - 1)
    const copies = values.flatMap((value) => Array.from({ length: brokenCopies }, () => broken(value, pick)))
    const theirs = modules[direction][createIdentifiers([])(`${operation.name}Body`)]
    for (const value of [...values, ...copies]) {
      const [ours] = check(schema, direction, value)
      const [issue] = theirs ? (theirs.safeParse(value).error?.issues ?? []) : ['no such export']
      survey.tried++
      if (!ours === !issue || usesAny(skipped, schema, api)) continue
      const reason = ours
        ? `only the validators refuse ${describeIssue(ours, 'body')}`
        : `only Zod refuses: ${JSON.stringify(issue)}`
      survey.misses.push(`zod: ${direction} of ${operation.name}: ${reason}`)
    }
  }
  return survey
}
