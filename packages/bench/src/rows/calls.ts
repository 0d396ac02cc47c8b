import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { type Api, buildApi, type Operation, resolveSchema } from '@specwire/generator/model'
import { checkout, githubDocument } from '../peers.ts'
import { binOf, project, runNode, runSpecwireCold } from '../workspace.ts'

export interface CallsProject {
  dir: string
  /** The same calls, written for each client. */
  sources(count: number): { specwire: string; 'openapi-fetch': string }
}

function argumentsOf({ parameters }: Operation, api: Api, spelling: 'key' | 'name'): string {
  const members = parameters
    .filter((parameter) => parameter.in === 'path')
    .map((parameter) => {
      const { enum: listed, type } = resolveSchema(parameter.schema, api.schemas)
      return `${JSON.stringify(parameter[spelling])}: ${JSON.stringify(listed?.[0] ?? (type?.[0] === 'string' ? 'a' : 1))}`
    })
  return `{ ${members.join(', ')} }`
}

/** A project with GitHub's API generated for both clients, and our packages linked in. */
export function callsProject(): CallsProject {
  const text = readFileSync(githubDocument(), 'utf8')
  const dir = project('calls', { 'openapi.json': text, 'tsconfig.json': '{}' })
  mkdirSync(join(dir, 'node_modules/@specwire'))
  for (const name of ['fetch', 'react-query']) {
    symlinkSync(join(checkout, 'packages', name), join(dir, 'node_modules/@specwire', name), 'junction')
  }
  runSpecwireCold(dir)
  runNode(dir, binOf('openapi-typescript'), 'openapi.json', '-o', 'paths.d.ts')

  const api = buildApi(JSON.parse(text))
  const candidates = api.operations.filter(
    ({ parameters, body }) =>
      !body?.required &&
      parameters.some((each) => each.in === 'path') &&
      parameters.every((each) => (each.in === 'path' ? resolveSchema(each.schema, api.schemas).type : !each.required)),
  )
  function sources(count: number): ReturnType<CallsProject['sources']> {
    // Spread over the whole API, so that the calls share few schemas.
    const chosen = Array.from(
      { length: count },
      (_, index) => candidates[Math.floor((index * candidates.length) / count)] ?? [],
    ).flat()
    const body = (call: (operation: Operation) => string): string =>
      chosen.map((operation, index) => `export const data${index} = (await ${call(operation)}).data\n`).join('')
    return {
      specwire: `import { createApi } from '@specwire/fetch'\nconst api = createApi('/api')\n${body(
        (each) => `api.${each.method}('${each.name}', { params: ${argumentsOf(each, api, 'key')} })`,
      )}`,
      'openapi-fetch': `import createClient from 'openapi-fetch'\nimport type { paths } from './paths'\nconst api = createClient<paths>({ baseUrl: '/api' })\n${body(
        (each) =>
          `api.${each.method.toUpperCase()}('${each.path}', { params: { path: ${argumentsOf(each, api, 'name')} } })`,
      )}`,
    }
  }
  return { dir, sources }
}
