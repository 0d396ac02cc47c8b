import { execFile } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const checkout = fileURLToPath(new URL('../..', import.meta.url))

export const typescriptVersions = ['5.9', '7'] as const
export type TypescriptVersion = (typeof typescriptVersions)[number]

const compilers = {
  '5.9': join(checkout, 'node_modules/typescript/bin/tsc'),
  '7': join(checkout, 'test/typescript-7/node_modules/typescript/bin/tsc'),
}

function sourcePaths() {
  const paths: Record<string, string[]> = {}
  for (const folder of readdirSync(join(checkout, 'packages'))) {
    const dir = join(checkout, 'packages', folder)
    const { name, exports = {} } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
    for (const [subpath, target] of Object.entries<Record<string, string>>(exports)) {
      const source = target['specwire-source']
      if (source) paths[name + subpath.slice(1)] = [join(dir, source)]
    }
  }
  return paths
}

export interface CompileOptions {
  version?: TypescriptVersion
  /** Further files, from outside the folder. */
  files?: string[]
  compilerOptions?: { paths?: Record<string, string[]> } & Record<string, unknown>
}

/** Runs the real compiler on all of `dir`, with `skipLibCheck` off, and gives its errors. */
export function compile(dir: string, { version = '7', compilerOptions = {}, files }: CompileOptions = {}) {
  const config = join(dir, `tsconfig.${version}.json`)
  const options = {
    strict: true,
    noEmit: true,
    target: 'ES2022',
    lib: ['ES2023', 'DOM', 'DOM.Iterable', 'DOM.AsyncIterable'],
    module: 'ESNext',
    moduleResolution: 'Bundler',
    types: [],
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    allowImportingTsExtensions: true,
    ...compilerOptions,
    paths: { ...sourcePaths(), ...compilerOptions.paths },
  }
  writeFileSync(config, JSON.stringify({ compilerOptions: options, files, include: ['**/*'] }))
  return checkProject(dir, version, config)
}

/** Runs the real compiler with a config that is already there, and gives its errors. */
export function checkProject(dir: string, version: TypescriptVersion = '7', config = 'tsconfig.json') {
  return new Promise<string[]>((resolve) => {
    const args = [compilers[version], '-p', config, '--pretty', 'false']
    execFile(process.execPath, args, { cwd: dir, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      resolve(error ? (stdout + stderr || error.message).trim().split(/\n(?=\S)/) : [])
    })
  })
}
