import { dirname, join, relative, sep } from 'node:path'
import { declarationFolders, type Folders, includePattern, matchesFile, slashed, takesDeclaration } from './includes.ts'
import type { Tsconfig } from './read.ts'

/** A declaration file whose one line brings the generated types in, whatever a tsconfig's lists say. */
export interface ReferenceFile {
  path: string
  line: string
}

/** Whether a tool wrote or installed the file, as in `.svelte-kit` or `node_modules`, and will do so again. */
export function belongsToTool(path: string, root: string): boolean {
  return relative(root, dirname(path))
    .split(sep)
    .some((folder) => folder === 'node_modules' || /^\.[^.]/.test(folder))
}

/** Why one more entry in `include` is not the way to the generated types. Undefined where it is. */
export function includeObstacle(tsconfig: Tsconfig, { root, tempDir }: Folders): string | undefined {
  const { path, config, ownLists, bases = [] } = tsconfig
  if (belongsToTool(path, root)) return 'is generated'
  if (!config && !ownLists) return 'extends a config that cannot be read yet'
  if (!ownLists && config?.include && bases.some((base) => belongsToTool(base, root)))
    return 'inherits its "include", which a new one would replace'
  const widened = { path, config: { ...(config ?? ownLists), include: [includePattern(path, tempDir)] } }
  return matchesFile(widened, join(tempDir, 'api.d.ts')) ? undefined : 'keeps them out with "exclude"'
}

/** Undefined where the config would take in no such file. */
export function referenceFile(tsconfig: Tsconfig, { root, tempDir }: Folders): ReferenceFile | undefined {
  const path = declarationFolders(root)
    .map((dir) => join(dir, 'specwire.d.ts'))
    .find((file) => takesDeclaration(tsconfig, root, file))
  if (!path) return undefined
  const target = slashed(relative(dirname(path), join(tempDir, 'api.d.ts'))).replace(/^(?!\.\.\/)/, './')
  // typescript-eslint forbids `path`, and allows `types`.
  return { path, line: `/// <reference types="${target}" />` }
}
