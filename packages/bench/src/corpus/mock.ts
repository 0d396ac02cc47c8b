import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createApi } from '@specwire/fetch'
import { validate } from '@specwire/fetch/middleware'
import { type Api, createGenerator, type Media, type Operation, resolveOptions } from '@specwire/generator'
import { createChecker, isRequired } from '@specwire/generator/validation'
import { createMock } from '@specwire/mock'
import { createValueMaker } from '../../../mock/src/data/values.ts'
import { seededRandom } from '../../../mock/src/random.ts'
import { follow, object, type Raw, rawOperations } from './raw.ts'
import { secondValidator } from './second-validator.ts'

export interface MockSurvey {
  /** The operations whose answer both validators took. */
  valid: number
  misses: string[]
}

const sections = { path: 'params', query: 'query', header: 'headers', cookie: 'cookies' }

/** Makes a valid call to any operation, with its required parameters and its body. */
export function createCalls(api: Api): (operation: Operation) => Raw {
  const make = createValueMaker(api.schemas, createChecker(api.schemas), 'request')
  return (operation) => {
    const random = seededRandom(operation.name)
    const init: Raw = { redirect: 'manual' }
    for (const parameter of operation.parameters.filter((one) => isRequired(one, api))) {
      const { in: place, key, name, media, schema } = parameter
      // A document's example of a path parameter may be empty, or hold a slash.
      const value = make(media?.schema ?? schema, random, { name, fresh: true })
      if (place === 'querystring') init.query = value
      else init[sections[place]] = { ...object(init[sections[place]]), [key]: value }
    }
    const bodyFor = ({ kind, type, schema, itemSchema = {} }: Media): unknown => {
      if (kind === 'binary' || kind === 'sse') return new Blob(['bytes'], { type: type.replaceAll('*', 'x') })
      const value = make(kind === 'lines' ? itemSchema : schema, random, { fresh: true })
      return kind === 'lines' ? [value] : kind === 'text' && typeof value !== 'string' ? 'text' : value
    }
    const [media] = operation.body?.content ?? []
    return media ? { ...init, body: bodyFor(media) } : init
  }
}

/** The schema, as written, of a JSON answer. Swagger 2 has one for all media types. */
function writtenSchema(document: Raw, operation: Raw, { status, headers }: Response): unknown {
  const responses = object(operation.responses)
  const response = follow(document, responses[status] ?? responses[`${String(status)[0]}XX`] ?? responses.default)
  const content = object(response.content)
  const media = content[headers.get('content-type') ?? ''] ?? Object.values(content)[0]
  return media ? follow(document, media).schema : response.schema
}

/**
 * Calls every operation of a document on the mock, through the client with `validate()` and generated validators.
 * A JSON answer then also has to pass a second validator, on the schema as it was written.
 */
export async function surveyMock(file: string, api: Api, document: Raw, dir: string): Promise<MockSurvey> {
  const options = await resolveOptions({ openapiFile: file, validation: true, tempDir: 'validated' }, dir)
  await createGenerator(options).run()
  const { default: routes } = await import(pathToFileURL(join(options.tempDir, 'routes.mjs')).href)
  const { fetch } = await createMock({ document })
  const client = createApi({ baseUrl: 'http://127.0.0.1', routes, fetch, middleware: [validate()] })
  const written = new Map(
    rawOperations(document).map(({ method, path, operation }) => [`${method} ${path}`, operation]),
  )
  const callOf = createCalls(api)

  async function flawOf(operation: Operation, route: string): Promise<string | undefined> {
    const { ok, data, error, response } = await client.request(operation.method, operation.name, callOf(operation))
    if (!ok && response.status >= 400) return `${response.status} ${error.message}`
    // Each item of a stream is validated as it is read.
    if (Symbol.asyncIterator in Object(data)) for await (const _ of data);
    else if (ok && /json/.test(response.headers.get('content-type') ?? '') && !(data instanceof Blob)) {
      const schema = writtenSchema(document, written.get(route) ?? {}, response)
      const errors = schema ? secondValidator(document, schema, 'response')(data) : []
      if (errors.length > 0)
        return `second validator: ${errors.find((one) => /exactly one/.test(one)) ?? errors.at(-1)}`
    }
    return undefined
  }

  const misses: string[] = []
  for (const operation of api.operations) {
    const route = `${operation.method} ${operation.path}`
    const flaw = await flawOf(operation, route).catch(String)
    if (flaw) misses.push(`mock: ${route}: ${flaw.replace(/\s+/g, ' ')}`)
  }
  return { valid: api.operations.length - misses.length, misses }
}
