import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createGenerator, findSources, loadApi, type Options, type Problem, resolveOptions } from '@specwire/generator'
import { compileWith5, compileWith7 } from '../compilers.ts'
import { validExamples } from './examples.ts'
import { type MockSurvey, surveyMock } from './mock.ts'
import { rawOperations } from './raw.ts'
import { type Survey, surveyRoundTrips } from './round-trip.ts'
import { samplesOf } from './samples.ts'
import { type StateSurvey, surveyState } from './state.ts'
import { checkTruth, type Truth } from './truth.ts'
import { surveyZod } from './zod.ts'

export interface Report {
  operations: number
  /** Schemas that a flaw in the document turned into `unknown`. */
  unknown: number
  warnings: Problem[]
  truth?: Truth
  mock?: MockSurvey
  state?: StateSurvey
  roundTrips?: Survey
  zod?: Survey
  /** Why the document does not pass. */
  failures: string[]
}

async function check(file: string, dir: string, withExamples: boolean): Promise<Report> {
  const generate = async (options: Options = {}): Promise<Problem[]> =>
    (await createGenerator(await resolveOptions({ openapiFile: file, ...options }, dir)).run()).warnings
  const warnings = await generate()
  const options = await resolveOptions({ openapiFile: file }, dir)
  const [source] = findSources(options)
  if (!source) throw new Error(`${file} is no source.`)
  const { api, document } = await loadApi(source, options)

  const declarations = readdirSync(options.tempDir)
    .filter((name) => /\.d\.m?ts$/.test(name))
    .map((name) => join(options.tempDir, name))
  const failures = [
    ...compileWith5(declarations).map(({ line, message }) => `TypeScript 5.9, line ${line}: ${message}`),
    ...compileWith7(declarations, dir).map(({ line, message }) => `TypeScript 7, line ${line}: ${message}`),
  ]

  const importFile = (name: string): Promise<{ default: { servers: { routes: Record<string, unknown> }[] } }> =>
    import(pathToFileURL(join(options.tempDir, name)).href)
  await importFile('enums.mjs')
  await importFile('models.mjs')
  const routes = (await importFile('routes.mjs')).default.servers[0]?.routes
  const operations = rawOperations(document)
  for (const { method, path } of operations)
    if (!routes?.[`${method} ${path}`]) failures.push(`${method} ${path} has no route`)

  const unknown = warnings.filter(({ code }) => code === 'dead-reference' || code === 'invalid-schema').length
  const report = { operations: operations.length, unknown, warnings, failures }
  if (!withExamples) return report
  // That a property with a default is always sent is the option's promise, and not the schema's.
  await generate({ responseDefaultNonNullable: false })
  const truth = checkTruth(validExamples(document, api), dir)
  const mock = await surveyMock(file, api, document, dir)
  const state = await surveyState(api, document, dir)
  const samples = samplesOf(api)
  const roundTrips = await surveyRoundTrips(file, api, samples, dir)
  const zod = await surveyZod(file, api, samples, dir)
  return {
    ...report,
    truth,
    mock,
    state,
    roundTrips,
    zod,
    failures: [...failures, ...roundTrips.misses, ...zod.misses],
  }
}

/** Generates one document, compiles the output on both compilers, and loads the routes. */
export async function checkDocument(file: string, withExamples: boolean): Promise<Report> {
  const dir = mkdtempSync(join(tmpdir(), 'specwire-corpus-'))
  mkdirSync(join(dir, 'node_modules'))
  try {
    return await check(file, dir, withExamples)
  } catch (error) {
    return {
      operations: 0,
      unknown: 0,
      warnings: [],
      failures: [error instanceof Error ? error.message : String(error)],
    }
  } finally {
    rmSync(dir, { recursive: true, force: true })
  }
}
