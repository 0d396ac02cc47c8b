import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { publicPackages } from '../../scripts/public-packages.mjs'
import { writeFiles } from './scratch.ts'
import { checkProject } from './typescript.ts'

/**
 * Installs a built package and the client in `dir`, with `peers` as links, and emits and checks its sources' declarations.
 * As under pnpm, the app cannot reach what the package depends on, and nothing can reach what the peers depend on.
 */
export async function declarationErrors(dir: string, folder: string, peers: Record<string, string>) {
  function install(name: string, into: string) {
    const { dir: source, manifest } = publicPackages().find((each) => each.manifest.name === name)
    const target = join(into, 'node_modules', name)
    cpSync(join(source, 'dist'), join(target, 'dist'), { recursive: true })
    writeFiles(target, { 'package.json': manifest })
    for (const dependency of Object.keys(manifest.dependencies ?? {})) install(dependency, target)
  }
  install('@specwire/fetch', dir)
  install(`@specwire/${folder}`, dir)
  for (const [name, source] of Object.entries(peers)) {
    mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true })
    symlinkSync(source, join(dir, 'node_modules', name), 'junction')
  }
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'Bundler',
    types: [],
    skipDefaultLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: '.',
    outDir: 'out',
  }
  writeFiles(dir, { 'tsconfig.json': { compilerOptions } })
  const errors = await checkProject(dir)
  if (errors.length > 0) return errors

  // The compiler may write a name that it never imports, and say nothing.
  cpSync(join(dir, 'df'), join(dir, 'out/df'), { recursive: true })
  writeFiles(dir, { 'tsconfig.json': { compilerOptions, include: ['out/**/*.d.ts'], exclude: [] } })
  return checkProject(dir)
}
