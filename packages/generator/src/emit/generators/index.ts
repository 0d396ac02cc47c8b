import type { Api } from '../../model/api.ts'
import { pack, unpack } from '../../model/transfer.ts'
import { SpecwireError } from '../../problems/problem.ts'
import { type EmitContext, manifestName } from '../output.ts'
import { createTakenNames, fileNameOf } from './file-name.ts'

const failure = (message: string): SpecwireError => new SpecwireError('bad-options', message)

/** Such as `Object`, `Array` or `Undefined`. */
const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Calls one of the user's generators, and checks what it gives. `label` starts each message. */
async function filesOf(generate: (api: Api) => unknown, api: Api, label: string): Promise<[string, Buffer][]> {
  let result: unknown
  try {
    // It gets a copy, since the model shares objects with those of later saves.
    result = await generate(unpack(structuredClone(pack(api))))
  } catch (cause) {
    throw Object.assign(failure(`${label} threw: ${cause instanceof Error ? cause.message : cause}`), { cause })
  }
  if (kindOf(result) !== 'Object') {
    const example = "{ 'operations.md': text }"
    throw failure(`${label} gave ${kindOf(result).toLowerCase()}. Return texts by file name, such as ${example}.`)
  }
  return Object.entries(result as object).map(([path, text]) => {
    const name = fileNameOf(path)
    if (name === undefined) {
      const advice = "Use a path such as 'docs/api.md', with none of the characters < > : \" | ? *."
      throw failure(`${label} gave ${JSON.stringify(path)}, which is no file name inside tempDir. ${advice}`)
    }
    if (typeof text !== 'string')
      throw failure(`${label} gave ${kindOf(text).toLowerCase()} for ${name}. A file's content must be a string.`)
    return [name, Buffer.from(text)]
  })
}

/** The files of the `generators` option. */
export async function emitGenerators({ wireApis: apis, options, files }: EmitContext): Promise<Map<string, Buffer>> {
  const made = new Map<string, Buffer>()
  if (!options.generators) return made
  const taken = createTakenNames()
  for (const name of [...files.keys(), manifestName, '.gitignore']) taken.take(name, 'Specwire')

  for (const [index, generate] of options.generators.entries()) {
    const own = new Map<string, Buffer>()
    for (const api of apis) {
      const label = `generators[${index}]${apis.length > 1 ? ` for ${api.name}` : ''}`
      for (const [name, bytes] of await filesOf(generate, api, label)) {
        // One file may serve all the documents.
        if (own.get(name)?.equals(bytes)) continue
        const clash = taken.clashOf(name)
        if (clash) {
          const advice = own.has(name) && apis.length > 1 ? 'Put api.name in the file name.' : 'Choose another name.'
          throw failure(`${label} gave ${name}, but ${clash.owner} writes ${clash.name}. ${advice}`)
        }
        taken.take(name, label)
        own.set(name, bytes)
        made.set(name, bytes)
      }
    }
  }
  return made
}
