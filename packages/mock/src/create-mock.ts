import type { Options, Source } from '@specwire/generator'
import { type Api, buildApi, type MockOptions, type OpenApiDocument } from '@specwire/generator/model'
import { isRecord } from '@specwire/server/internal'
import { createEngine, type Engine, type Handler } from './engine.ts'
import { badOption, checkFaults } from './faults.ts'
import { checkMockOptions } from './options.ts'
import type { DefaultServer, Mock, MockCall, ServerName } from './types.ts'

export interface CreateMockOptions<Name = string>
  extends MockOptions,
    Pick<Options, 'convertCase' | 'operationName' | 'bodies'> {
  /** A file or a URL, in Node. Default: the default server of the project in the working directory. */
  openapiFile?: Source
  /** A parsed document with no references to other files. It works in a browser too. Default: `openapiFile`'s. */
  document?: OpenApiDocument
  /** Whose types `on` has, and which of the project's documents is meant. Default: the default server. */
  serverName?: Name
  /** Answer only below this URL's path. Default: below the path of the document's server, or any other. */
  baseUrl?: string
}

const ownOptions = ['openapiFile', 'document', 'serverName', 'baseUrl', 'convertCase', 'operationName', 'bodies']
const keptCalls = 10_000

const engines = new WeakMap<object, Engine>()

/** For MSW and Playwright, which have to know a mock's paths. */
export function engineOf(mock: object, caller: string): Engine {
  const engine = engines.get(mock)
  if (!engine) throw badOption(`${caller} takes what createMock resolves to. Is an await missing?`)
  return engine
}

/** Named by a variable, so that a browser's bundler leaves Node's part out. */
function importInNode(specifier: string): Promise<typeof import('@specwire/generator')> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ specifier)
}

async function apiOf({
  document,
  openapiFile,
  serverName,
  convertCase,
  operationName,
  bodies,
}: CreateMockOptions): Promise<{ api: Api; bodies: Options['bodies'] }> {
  if (document !== undefined) {
    if (openapiFile !== undefined) throw badOption('createMock takes document or openapiFile, not both.')
    if (!isRecord(document) || !(document.openapi ?? document.swagger))
      throw badOption('The document has no openapi or swagger field. Pass the parsed object, or a path as openapiFile.')
    return { api: buildApi(document, { name: serverName, convertCase, operationName }), bodies }
  }
  if (!globalThis.process?.versions?.node)
    throw badOption('Outside Node, createMock cannot read a file. Import the document, and pass it as document.')
  const { resolveOptions, findSources, loadApi } = await importInNode('@specwire/generator')
  const options = await resolveOptions({ openapiFile, convertCase, operationName, bodies }, process.cwd())
  const sources = findSources(options)
  const source = sources.find(({ name }) => openapiFile !== undefined || name === (serverName ?? name))
  if (!source)
    throw badOption(`There is no server ${serverName}. There is ${sources.map(({ name }) => name).join(', ')}.`)
  return { api: (await loadApi(source, options)).api, bodies: options.bodies }
}

function requestOf(input: string | URL | Request, init: RequestInit | undefined): Request {
  if (input instanceof Request) return new Request(input, init)
  return new Request(new URL(input, globalThis.location?.href ?? 'http://localhost'), init)
}

/** A fake backend that answers every operation of a document. */
export async function createMock<Name extends ServerName = DefaultServer>(
  options: CreateMockOptions<Name> = {},
): Promise<Mock<Name>> {
  const { api, bodies } = await apiOf(options)
  checkMockOptions(options, api.operations, ownOptions)
  const engine = createEngine(api, { ...options, bodies, anyPrefix: true })
  const calls: MockCall[] = []
  const record = (call: MockCall): void => {
    if (calls.push(call) > keptCalls) calls.shift()
  }
  const mock: Mock<Name> = {
    calls,
    fetch: async (input, init) => engine.handle(requestOf(input, init), record),
    on: (method, operation, handler: unknown) => engine.on(method, operation, handler as Handler),
    make: engine.make as Mock<Name>['make'],
    setFaults(faults) {
      checkFaults(faults, api.operations)
      engine.setFaults(faults)
    },
    reset() {
      calls.length = 0
      engine.reset()
    },
  }
  engines.set(mock, engine)
  return mock
}
