import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { createFilesMatcher } from 'get-tsconfig'
import type { ResolvedOptions } from '../config/options.ts'
import { printable } from '../problem.ts'
import { filesIn, findTsconfigs, type Tsconfig } from './find.ts'

type Folders = Pick<ResolvedOptions, 'root' | 'tempDir'>

const slashed = (path: string): string => path.replaceAll(sep, '/')

/** Whether `files`, `include` and `exclude` take in the file at this absolute path, which need not exist. */
export function matchesFile({ path, config }: Tsconfig, file: string): boolean {
  if (!config) return false
  const allowJs = path.endsWith('jsconfig.json') || config.compilerOptions?.allowJs
  const withJs = { ...config, compilerOptions: { ...config.compilerOptions, allowJs } }
  // Left to find out whether case matters, the library may write a probe file.
  const caseSensitive = !['win32', 'darwin'].includes(process.platform)
  return createFilesMatcher({ path: slashed(path), config: withJs }, caseSensitive)(slashed(file)) !== undefined
}

/** Looks where projects keep such lines, in files like `src/vite-env.d.ts`. */
function referencedByDirective(tsconfig: Tsconfig, root: string, types: string): boolean {
  const refersToTypes = (file: string): boolean =>
    [...readFileSync(file, 'utf8').matchAll(/<reference\s+path=["']([^"']+)/g)].some(
      ([, target = '']) => resolve(dirname(file), target) === types,
    )
  return [root, join(root, 'src'), join(root, 'types')]
    .flatMap((dir) => filesIn(dir, /\.d\.[cm]?ts$/))
    .some((file) => matchesFile(tsconfig, file) && refersToTypes(file))
}

/** Whether this config's program holds the generated types. */
export function includesTypes(tsconfig: Tsconfig, { root, tempDir }: Folders): boolean {
  const types = join(tempDir, 'api.d.ts')
  const named = (tsconfig.config?.compilerOptions?.types ?? []).map((entry) => resolve(dirname(tsconfig.path), entry))
  return (
    matchesFile(tsconfig, types) ||
    named.some((path) => path === types || `${path}.d.ts` === types) ||
    referencedByDirective(tsconfig, root, types)
  )
}

/** The entry of `include` that takes in the generated types, for the config at this path. */
export function includePattern(configPath: string, tempDir: string): string {
  return slashed(join(relative(dirname(configPath), tempDir), '**/*.d.ts'))
}

const sourceFolders = ['src', 'app', 'pages', 'lib']

/** The config that checks the app's own code, as opposed to a list of references or the bundler's config. */
export function appTsconfig(configs: Tsconfig[], root: string): Tsconfig | undefined {
  const probes = [...sourceFolders.filter((folder) => existsSync(join(root, folder))), '.'].map((folder) =>
    join(root, folder, 'main.ts'),
  )
  const referenced = new Set(
    configs.flatMap(({ path, config }) => config?.references?.map((entry) => resolve(dirname(path), entry.path)) ?? []),
  )
  // An editor reads tsconfig.json and what it references. A tsconfig.base.json matches everything, and checks nothing.
  const read = configs.filter(({ path }) => /[tj]sconfig\.json$/.test(path) || referenced.has(path))
  for (const candidates of [read, configs]) {
    for (const probe of probes) {
      const match = candidates.find((tsconfig) => matchesFile(tsconfig, probe))
      if (match) return match
    }
    const listing = candidates.find(({ config }) => !config || config.include?.length || config.files?.length)
    if (listing) return listing
  }
  return undefined
}

/** What to tell a project whose tsconfig leaves the generated types out. A project with no tsconfig is told nothing. */
export function tsconfigWarning(folders: Folders): string | undefined {
  const configs = findTsconfigs(folders.root)
  const app = appTsconfig(configs, folders.root)
  // A config that cannot be read, such as one whose base a framework has yet to write, may well include them.
  if (!app || configs.some(({ config }) => !config)) return undefined
  const lists = ({ config }: Tsconfig): boolean => Boolean(config?.include ?? config?.files)
  if (configs.some((other) => (other === app || lists(other)) && includesTypes(other, folders))) return undefined
  const pattern = JSON.stringify(includePattern(app.path, folders.tempDir))
  const file = slashed(relative(folders.root, app.path))
  return printable(
    `No tsconfig includes the generated types, so every call is typed as any. Add ${pattern} to "include" in ${file}, or run \`specwire init\`.`,
  )
}
