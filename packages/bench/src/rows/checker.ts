import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { compilerOptions } from '../compilers.ts'
import { interleave, type Row } from '../measure.ts'
import type { CallsProject } from './calls.ts'

const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, skipLibCheck: true }, '.')

function instantiations(files: string[]): number {
  const program = ts.createProgram(files, options)
  const [error] = ts.getPreEmitDiagnostics(program)
  if (error) throw new Error(`${error.file?.fileName}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`)
  return program.getInstantiationCount()
}

/** Gives a function that edits the file and then asks for completions at its `|`, as an editor does on a key. */
function completer(files: string[], source: string, expected: string): () => number {
  const [main = ''] = files
  let version = 0
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => files,
    getScriptVersion: (name) => (name === main ? String(version) : '0'),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(
        name === main ? `${source.replace('|', '')}\n// ${version}` : readFileSync(name, 'utf8'),
      ),
  })
  const complete = (): number => {
    version++
    const start = performance.now()
    const entries = service.getCompletionsAtPosition(main, source.indexOf('|'), {})?.entries
    if (!entries?.some(({ name }) => name === expected))
      throw new Error(`${expected} is not among the ${entries?.length} completions in ${main}.`)
    return performance.now() - start
  }
  complete()
  return complete
}

export async function checkerRows(rounds: number, { dir, sources }: CallsProject): Promise<Row[]> {
  const ours = [join(dir, 'ours.ts'), join(dir, 'df/api.d.ts')] as const
  const theirs = [join(dir, 'theirs.ts')] as const
  const calls = sources(200)
  writeFileSync(ours[0], calls.specwire)
  writeFileSync(theirs[0], calls['openapi-fetch'])
  const counted: Row = {
    measure: 'Type instantiations, 200 calls',
    unit: '',
    ours: [instantiations([...ours])],
    peers: { 'openapi-fetch': [instantiations([...theirs])] },
    target: 0.1,
  }

  const head = sources(0)
  const path = '/repos/{owner}/{repo}'
  async function completion(measure: string, own: [string, string], peer: [string, string]): Promise<Row> {
    const { specwire, ...peers } = await interleave(rounds * 3, {
      specwire: completer([...ours], head.specwire + own[0], own[1]),
      'openapi-fetch': completer([...theirs], head['openapi-fetch'] + peer[0], peer[1]),
    })
    return { measure, unit: 'ms', ours: specwire, peers }
  }
  return [
    counted,
    await completion('Completion of an operation', ["api.get('|', {})", path], ["api.GET('|', {})", path]),
    await completion(
      "Completion of the data's properties",
      [`const name = (await api.get('${path}', { params: { owner: '', repo: '' } })).data?.|`, 'full_name'],
      [`const name = (await api.GET('${path}', { params: { path: { owner: '', repo: '' } } })).data?.|`, 'full_name'],
    ),
  ]
}
