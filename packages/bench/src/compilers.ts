import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { checkout } from './peers.ts'

export interface CompileError {
  file: string
  line: number
  message: string
}

export const compilerOptions: Record<string, unknown> = {
  strict: true,
  noEmit: true,
  target: 'ES2022',
  lib: ['ES2022', 'DOM'],
  module: 'ESNext',
  moduleResolution: 'Bundler',
  types: [],
  skipLibCheck: false,
  skipDefaultLibCheck: true,
}

export const typescript7: string = join(checkout, 'test/typescript-7/node_modules/typescript/bin/tsc')

const libraries = new Map<string, ts.SourceFile | undefined>()

/** TypeScript 5.9, in this process, so that its own libraries are parsed once for all documents. */
export function programOf(files: string[]): ts.Program {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, '.')
  const host = ts.createCompilerHost(options)
  const read = host.getSourceFile
  host.getSourceFile = (name, ...rest) => {
    if (!name.includes('/typescript/lib/')) return read(name, ...rest)
    if (!libraries.has(name)) libraries.set(name, read(name, ...rest))
    return libraries.get(name)
  }
  return ts.createProgram(files, options, host)
}

export function compileWith5(files: string[]): CompileError[] {
  return ts.getPreEmitDiagnostics(programOf(files)).map(({ file, start = 0, messageText }) => ({
    file: file?.fileName ?? '',
    line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
    message: ts.flattenDiagnosticMessageText(messageText, ' '),
  }))
}

export function compileWith7(files: string[], dir: string): CompileError[] {
  writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  const args = [typescript7, '-p', '.', '--pretty', 'false']
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: dir,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (status === 0) return []
  return (stdout + stderr)
    .trim()
    .split(/\n(?=\S)/)
    .map((text) => {
      const [, file = '', line = '0', message = text] = /^(.+?)\((\d+),\d+\): (.*)$/s.exec(text) ?? []
      return { file, line: Number(line), message: message.replace(/\s+/g, ' ') }
    })
}
