import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

/** The root of the repository. */
export const checkout: string = fileURLToPath(new URL('../../..', import.meta.url))

/** Peers and big documents are installed here on request, outside the workspace's own install. */
const home = join(checkout, '.scratch', 'peers')

function npm(cwd: string, ...args: string[]): string {
  const shell = process.platform === 'win32'
  return execFileSync('npm', [...args, '--loglevel=error'], {
    cwd,
    shell,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  })
}

/** Has `fill` set up a folder, unless it already has by the same recipe, and gives that folder. */
export function once(name: string, recipe: string, fill: (dir: string) => void): string {
  const dir = join(home, name)
  const done = join(dir, '.installed')
  if (existsSync(done) && readFileSync(done, 'utf8') === recipe) return dir
  console.error(`Installing ${recipe}`)
  mkdirSync(dir, { recursive: true })
  fill(dir)
  writeFileSync(done, recipe)
  return dir
}

/** Installs packages in a folder of their own, once, and gives that folder. */
export function install(name: string, ...specs: string[]): string {
  return once(name, specs.join(' '), (dir) => {
    writeFileSync(join(dir, 'package.json'), '{ "private": true, "type": "module" }\n')
    npm(dir, 'install', '--no-audit', '--no-fund', '--ignore-scripts', '--force', ...specs)
  })
}

/** Imports a package that `install` put in `dir`. */
export async function importFrom<Module>(dir: string, specifier: string): Promise<Module> {
  const entry = join(dir, `import-${specifier.replace(/\W/g, '-')}.mjs`)
  writeFileSync(entry, `export * as module from ${JSON.stringify(specifier)}\n`)
  return (await import(pathToFileURL(entry).href)).module
}

/** Unpacks one file or folder of a package, once, and gives its path. */
export function unpack(name: string, spec: string, path: string): string {
  const dir = once(name, `${spec} ${path}`, (cwd) => {
    const tarball = npm(cwd, 'pack', spec).trim().split('\n').at(-1) ?? ''
    execFileSync('tar', ['xzf', tarball, `package/${path}`], { cwd })
  })
  return join(dir, 'package', path)
}

/** GitHub's REST API: 13 MB, 1,234 operations. */
export function githubDocument(): string {
  return unpack('github', '@octokit/openapi@24.0.0', 'generated/api.github.com.json')
}
