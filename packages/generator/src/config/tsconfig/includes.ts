import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { createFilesMatcher } from 'get-tsconfig'
import type { ResolvedOptions } from '../options.ts'
import { filesIn } from './find.ts'
import type { Tsconfig } from './read.ts'

export type Folders = Pick<ResolvedOptions, 'root' | 'tempDir'>

export const slashed = (path: string): string => path.replaceAll(sep, '/')

const sourceFolders = ['src', 'app', 'pages', 'lib']

/** Whether `files`, `include` and `exclude` take in the file at this absolute path, which need not exist. */
export function matchesFile(tsconfig: Tsconfig, file: string): boolean {
  const { path } = tsconfig
  const config: Tsconfig['config'] = tsconfig.config ?? tsconfig.ownLists
  if (!config) return false
  const allowJs = path.endsWith('jsconfig.json') || config.compilerOptions?.allowJs
  const withJs = { ...config, compilerOptions: { ...config.compilerOptions, allowJs } }
  // Left to find out whether case matters, the library may write a probe file.
  const caseSensitive = !['win32', 'darwin'].includes(process.platform)
  return createFilesMatcher({ path: slashed(path), config: withJs }, caseSensitive)(slashed(file)) !== undefined
}

/** Where projects keep files like `src/vite-env.d.ts`. */
export function declarationFolders(root: string): string[] {
  return [...sourceFolders, 'types', '.'].map((folder) => join(root, folder)).filter((dir) => existsSync(dir))
}

/** As `matchesFile`, but a list that a framework has yet to write is taken to hold the folders of sources. */
export function takesDeclaration(tsconfig: Tsconfig, root: string, file: string): boolean {
  if (tsconfig.config || tsconfig.ownLists) return matchesFile(tsconfig, file)
  return sourceFolders.includes(relative(root, dirname(file)))
}

const isTypesFile = (path: string, types: string): boolean => path === types || `${path}.d.ts` === types

function referencedByDirective(tsconfig: Tsconfig, root: string, types: string): boolean {
  const refersToTypes = (file: string): boolean =>
    [...readFileSync(file, 'utf8').matchAll(/<reference\s+(?:path|types)=["']([^"']+)/g)].some(([, target = '']) =>
      isTypesFile(resolve(dirname(file), target), types),
    )
  return declarationFolders(root)
    .flatMap((dir) => filesIn(dir, /\.d\.[cm]?ts$/))
    .some((file) => takesDeclaration(tsconfig, root, file) && refersToTypes(file))
}

/** Whether this config's program holds the generated types. */
export function includesTypes(tsconfig: Tsconfig, { root, tempDir }: Folders): boolean {
  const types = join(tempDir, 'api.d.ts')
  const named = (tsconfig.config?.compilerOptions?.types ?? []).map((entry) => resolve(dirname(tsconfig.path), entry))
  return (
    matchesFile(tsconfig, types) ||
    named.some((path) => isTypesFile(path, types)) ||
    referencedByDirective(tsconfig, root, types)
  )
}

/** The entry of `include` that takes in the generated types, for the config at this path. */
export function includePattern(configPath: string, tempDir: string): string {
  return slashed(join(relative(dirname(configPath), tempDir), '**/*.d.ts'))
}

/** An editor reads tsconfig.json and what it references. A tsconfig.base.json matches everything, and checks nothing. */
function readByEditor(configs: Tsconfig[]): Tsconfig[] {
  const referenced = new Set(
    configs.flatMap(({ path, config }) => config?.references?.map((entry) => resolve(dirname(path), entry.path)) ?? []),
  )
  return configs.filter(({ path }) => /[tj]sconfig\.json$/.test(path) || referenced.has(path))
}

/** The config that checks the app's own code, as opposed to a list of references or the bundler's config. */
export function appTsconfig(configs: Tsconfig[], root: string): Tsconfig | undefined {
  const probes = [...sourceFolders.filter((folder) => existsSync(join(root, folder))), '.'].map((folder) =>
    join(root, folder, 'main.ts'),
  )
  for (const candidates of [readByEditor(configs), configs]) {
    for (const probe of probes) {
      const match = candidates.find((tsconfig) => matchesFile(tsconfig, probe))
      if (match) return match
    }
    const listing = candidates.find(({ config }) => !config || config.include?.length || config.files?.length)
    if (listing) return listing
  }
  return undefined
}

/** The other configs that list sources, as for a build or for tests. */
export function otherSourceTsconfigs(configs: Tsconfig[], app: Tsconfig, root: string): Tsconfig[] {
  const listsSources = ({ path, ownLists }: Tsconfig): boolean =>
    (ownLists?.include ?? []).some((pattern) => {
      const [folder = ''] = relative(root, resolve(dirname(path), pattern)).split(sep)
      return sourceFolders.includes(folder)
    })
  return configs.filter((tsconfig) => tsconfig !== app && listsSources(tsconfig))
}
