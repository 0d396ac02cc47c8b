import type { Api, Operation } from '../../model/api.ts'
import type { Warn } from '../../problems/problem.ts'
import { type EmitCache, withoutCache } from '../cache.ts'
import { createNamedValidators } from './named.ts'
import { safeNames } from './names.ts'
import { operationValidators } from './operation.ts'
import { runtimeFile, runtimeText } from './runtime.ts'
import { standardSchemas } from './standard.ts'

export interface Validators {
  files: Map<string, string | string[]>
  importOf(api: Api, operation: Operation): { file: string; name: string }
}

/** A format or a pattern is reported where it first stands, and not at each of its uses. */
function once(warn: Warn, cache: EmitCache): Warn {
  const said = new Set<string>()
  return (code, message, node, key) => {
    cache.markUncacheable()
    if (!said.has(message)) warn(code, message, node, key)
    said.add(message)
  }
}

/** Writes a module for each operation and each named schema, and the Standard Schemas. The default server is first. */
export function emitValidators(apis: Api[], caches: EmitCache[], warn: Warn): Validators {
  const files: Validators['files'] = new Map([[runtimeFile, runtimeText()]])
  const operationFiles = new Map<string, string>()
  const servers = safeNames(apis.map(({ name }) => name))

  for (const [index, api] of apis.entries()) {
    const cache = caches[index] ?? withoutCache(api)
    const server = servers.get(api.name)
    const folder = `validators/${server}`
    const named = createNamedValidators(cache, once(warn, cache))
    const stems = safeNames(api.operations.map(({ name }) => name))
    for (const operation of api.operations) {
      const file = `${folder}/route_${stems.get(operation.name)}.mjs`
      files.set(
        file,
        cache.memoize(file, operation, () => operationValidators(operation, cache.api, named)),
      )
      operationFiles.set(`${server} ${operation.name}`, file)
    }
    for (const [file, text] of named.files()) files.set(`${folder}/${file}`, text)

    const [home, toRoot] = api === apis[0] ? ['schemas', '../'] : [`schemas/${server}`, '../../']
    for (const direction of ['request', 'response'] as const) {
      const { code, declaration } = standardSchemas(api, direction, named, { toRoot, folder })
      files.set(`${home}/${direction}.mjs`, code).set(`${home}/${direction}.d.mts`, declaration)
    }
  }
  const fileOf = (api: Api, { name }: Operation): string =>
    operationFiles.get(`${servers.get(api.name)} ${name}`) as string
  return { files, importOf: (api, operation) => ({ file: fileOf(api, operation), name: 'validators' }) }
}
