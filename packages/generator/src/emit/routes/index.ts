import type { Api, Operation } from '../../model/api.ts'
import { isCredential, looksSecret, placeOf } from '../../model/credentials.ts'
import { pagingOf } from '../../model/paging.ts'
import type { Schema } from '../../normalize/schema.ts'
import { type EmitCache, withoutCache } from '../cache.ts'
import { banner, type OutputFiles } from '../output.ts'
import { toCode } from '../syntax/code.ts'
import { quote } from '../syntax/literal.ts'
import { holds } from '../types/views.ts'
import { imported, importsIn, sparse } from './code.ts'
import { addCodec } from './codecs.ts'
import { type Conversion, type Conversions, plansFile } from './conversions.ts'
import { requestMembers } from './request.ts'
import { responseMembers } from './response.ts'

/** An export of a file in `tempDir`. */
interface Import {
  file: string
  name: string
}

type ValidatorOf = (api: Api, operation: Operation) => Import

// route-index.ts reads routes.mjs by lines: imports, then the routes, each an `add(...)`, and all else is the frame.
const add = `export function add(server, route) {
  for (const operation of [route.name, route.path]) {
    table.servers[server].routes[\`\${route.method} \${operation}\`] = route
  }
}
`

const declaration = `${banner}/// <reference path="./api.d.ts" />
/** Every route of every server. Pass it to \`createApi\` as \`routes\` where no bundler plugin delivers it. */
declare const routes: {
  servers: {
    name: string
    version: string
    baseUrl?: string
    routes: Record<string, { name: string; method: string; path: string }>
  }[]
}
export default routes
`

/** Narrower than the test for headers: a `token` or `session` in a query often selects the answer. */
const secretKey = /^(api.?key|(access|auth|api|private).?token|client.?secret|password)$/i

const withoutSlash = (url: string): string => url.replace(/\/+$/, '')

/** The security that most operations have, which their routes then leave out. */
function usualSecurity(api: Api): Operation['security'] {
  const counts = new Map<string, number>()
  let usual: Operation['security'] = []
  let most = 0
  for (const { security } of api.operations) {
    const text = toCode(security)
    const count = (counts.get(text) ?? 0) + 1
    counts.set(text, count)
    if (count > most) [usual, most] = [security, count]
  }
  return usual
}

function serverOf(api: Api, security: Operation['security']): string {
  const server = toCode({
    name: api.name,
    version: api.version,
    baseUrl: withoutSlash(api.baseUrl) || undefined,
    schemes: sparse([...api.securitySchemes].map(([name, scheme]) => [name, placeOf(scheme)])),
    security: security.length > 0 ? security : undefined,
  })
  return `  ${server.slice(0, -1)},routes:{}},\n`
}

const isWideNumber = ({ format = '', type }: Schema): boolean => /^u?int64$/.test(format) && !type?.includes('string')

function routeOf(operation: Operation, api: Api, usual: string, conversion: Conversion | undefined): object {
  const { name, method, path, tags, security, baseUrl } = operation
  const headers = operation.parameters
    .filter((parameter) => parameter.in === 'header' && !isCredential(parameter, api) && !looksSecret(parameter.name))
    .map((parameter) => parameter.name.toLowerCase())
  const secrets = operation.parameters
    .filter((parameter) => parameter.in === 'query' && (isCredential(parameter, api) || secretKey.test(parameter.name)))
    .map(({ key }) => key)
  const bigints =
    conversion?.options.bigint && operation.parameters.some(({ schema }) => holds(schema, 2, api.schemas, isWideNumber))
  return {
    name,
    method,
    path,
    tags: tags.length > 0 ? tags : undefined,
    paging: conversion ? conversion.paging : pagingOf(operation, api.schemas),
    headers: headers.length > 0 ? headers : undefined,
    secrets: secrets.length > 0 ? secrets : undefined,
    bigints: bigints || undefined,
    security: toCode(security) === usual ? undefined : security,
    baseUrl: baseUrl === undefined ? undefined : withoutSlash(baseUrl),
    ...requestMembers(operation, api.schemas, conversion),
    ...responseMembers(operation, api.schemas),
    converter: conversion?.plans && imported('converter', conversion.plans),
  }
}

/** Writes routes.mjs, its declaration, and the codecs that its routes need. The default server is first in `apis`. */
export function emitRoutes(
  apis: Api[],
  validatorOf?: ValidatorOf,
  caches: EmitCache[] = [],
  conversions: Conversions[] = [],
): OutputFiles {
  const files: OutputFiles = new Map()
  const imports = new Map<string, Import>()
  const servers: string[] = []
  const lines: string[] = []

  for (const [index, api] of apis.entries()) {
    const cache = caches[index] ?? withoutCache(api)
    const security = usualSecurity(api)
    const usual = toCode(security)
    servers.push(serverOf(api, security))
    for (const [position, operation] of api.operations.entries()) {
      const validator = validatorOf?.(api, operation)
      const local = `validators${lines.length}`
      if (validator) imports.set(`$${local}`, validator)
      const key = `route ${index} ${operation.name} ${usual} ${validator ? local : ''}`
      const line = cache.memoize(key, operation, () => {
        const route = Object.assign(routeOf(operation, cache.api, usual, conversions[index]?.[position]), {
          validators: validator && imported(local),
        })
        return `add(${index},${toCode(route)})\n`
      })
      for (const used of importsIn(line)) {
        const name = used.slice(1)
        if (!imports.has(used))
          imports.set(used, { name, file: name.startsWith('plan_') ? plansFile : addCodec(name, files) })
      }
      lines.push(line)
    }
  }

  const head = [...imports].map(
    ([local, { file, name }]) => `import { ${name} as ${local} } from ${quote(`./${file.replace(/^\.\//, '')}`)}\n`,
  )
  const table = `const table = { servers: [\n${servers.join('')}] }\n`
  const events = `export { plainEvents as readEvents } from ${quote(`./${addCodec('plainEvents', files)}`)}\n`
  files.set('routes.mjs', `${banner}${head.join('')}${events}${table}${add}${lines.join('')}export default table\n`)
  files.set('routes.d.mts', declaration)
  return files
}
