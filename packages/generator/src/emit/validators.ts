import type { Api, Operation } from '../model/api.ts'
import type { Warn } from '../problem.ts'
import type { Steps } from '../steps.ts'
import { type Recall, withoutRecall } from './reuse.ts'
import { createCodeWriter } from './validators-code.ts'
import { createNamedValidators } from './validators-modules.ts'
import { safeNames } from './validators-names.ts'
import { operationValidators } from './validators-operation.ts'
import { runtimeFile, runtimeText } from './validators-runtime.ts'
import { standardSchemas } from './validators-standard.ts'

export interface Validators {
  files: Map<string, string | string[]>
  importOf(api: Api, operation: Operation): { file: string; name: string }
}

/** A format or a pattern is reported where it first stands, and not at each of its uses. */
function once(warn: Warn, recall: Recall): Warn {
  const said = new Set<string>()
  return (code, message, node, key) => {
    recall.spoil()
    if (!said.has(message)) warn(code, message, node, key)
    said.add(message)
  }
}

/** Writes a module for each operation and each named schema, and the Standard Schemas. The default server is first. */
export async function* emitValidators(apis: Api[], recalls: Recall[], warn: Warn): Steps<Validators> {
  const files: Validators['files'] = new Map([[runtimeFile, runtimeText()]])
  const operationFiles = new Map<Operation, string>()
  const servers = safeNames(apis.map(({ name }) => name))
  const writer = createCodeWriter()

  for (const [index, api] of apis.entries()) {
    const recall = recalls[index] ?? withoutRecall(api)
    const server = servers.get(api.name)
    const folder = `validators/${server}`
    const named = createNamedValidators(recall, writer, once(warn, recall))
    for (const [file, text] of named.files()) {
      files.set(`${folder}/${file}`, text)
      yield
    }

    const stems = safeNames(api.operations.map(({ name }) => name))
    for (const operation of api.operations) {
      const file = `${folder}/route_${stems.get(operation.name)}.mjs`
      files.set(
        file,
        recall.piece(file, operation, () => operationValidators(operation, recall.api, named.createModule())),
      )
      operationFiles.set(operation, file)
      yield
    }

    const [home, toRoot] = api === apis[0] ? ['schemas', '../'] : [`schemas/${server}`, '../../']
    for (const direction of ['request', 'response'] as const) {
      const { code, declaration } = standardSchemas(api, direction, named, { toRoot, folder })
      files.set(`${home}/${direction}.mjs`, code).set(`${home}/${direction}.d.mts`, declaration)
    }
  }
  return { files, importOf: (_, operation) => ({ file: operationFiles.get(operation) as string, name: 'validators' }) }
}
