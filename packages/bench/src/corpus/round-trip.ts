import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createApi, unwrap } from '@specwire/fetch'
import { answerPlan, exactJson, type toWire } from '@specwire/fetch/internal'
import { validate } from '@specwire/fetch/middleware'
import { type Api, createGenerator, resolveOptions } from '@specwire/generator'
import { createChecker, createLivePlanner, inAppShape } from '@specwire/generator/validation'
import { compileWith7 } from '../compilers.ts'
import type { Sample } from './samples.ts'

/** What was tried, and each case that went wrong. */
export interface Survey {
  tried: number
  misses: string[]
}

const bodies = { case: 'camel', dates: true, bigint: true } as const

const unquoted = (json: string): string => json.replace(/"(-?\d+)"/g, '$1')

/** With all of `bodies` on, each valid answer has to pass the validators in the app's shape, and to give the same JSON again. */
export async function surveyRoundTrips(file: string, api: Api, samples: Sample[], dir: string): Promise<Survey> {
  const options = await resolveOptions({ openapiFile: file, bodies, validation: true, tempDir: 'converted' }, dir)
  await createGenerator(options).run()
  const generated = (name: string): string => pathToFileURL(join(options.tempDir, name)).href
  const { default: routes } = await import(generated('routes.mjs'))
  // The routes' own copy, which remembers how each Date was spelt. A document with nothing to convert has none.
  const toWireAgain = async (value: unknown, plan: Parameters<typeof toWire>[1] | undefined): Promise<unknown> =>
    plan ? (await import(generated('codecs/convert.mjs'))).toWire(value, plan) : value
  const app = inAppShape(api, bodies)
  const [planner, check] = [createLivePlanner(app.schemas), createChecker(api.schemas)]
  const errors = compileWith7([join(options.tempDir, 'api.d.ts')], dir)
  const survey: Survey = { tried: 0, misses: errors.map(({ message }) => `bodies: ${message}`) }

  for (const { operation, direction, status, type, schema, values } of samples) {
    if (direction !== 'response') continue
    const plan = planner.forRoute(app.operations[api.operations.indexOf(operation)] ?? operation)
    const back = plan && answerPlan(plan, status, type)
    for (const value of values.filter((each) => check(schema, direction, each).length === 0)) {
      const text = JSON.stringify(value)
      const fetch = async (): Promise<Response> => new Response(text, { status, headers: { 'content-type': type } })
      const client = createApi({ routes, fetch, middleware: [validate({ request: false })] })
      const again = await client
        .request(operation.method, operation.name, { url: 'http://127.0.0.1', accept: type })
        .then(async (result) => exactJson.stringify(await toWireAgain(unwrap(result), back)))
        .catch(String)
      survey.tried++
      // A bigint cannot remember whether it came as text, where the document takes both.
      const isSame =
        again === text ||
        (unquoted(again ?? '') === unquoted(text) && check(schema, direction, JSON.parse(again ?? '')).length === 0)
      if (!isSame)
        survey.misses.push(`round trip: ${operation.name}: ${text.slice(0, 200)} became ${again?.slice(0, 300)}`)
    }
  }
  return survey
}
