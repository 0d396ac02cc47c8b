import { existsSync, readdirSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { readTsconfig, type Tsconfig } from './read.ts'

/** The files of `dir` whose names match. A folder that is missing has none. */
export function filesIn(dir: string, name: RegExp): string[] {
  try {
    return readdirSync(dir)
      .filter((entry) => name.test(entry))
      .sort()
      .map((entry) => join(dir, entry))
      .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
  } catch {
    return []
  }
}

const configsIn = (dir: string): string[] => filesIn(dir, /^[tj]sconfig(\..+)?\.json$/)

/** The root's own, else those of `src`, else those of the nearest folder above, within the repository. */
function nearestConfigs(root: string): string[] {
  const own = [root, join(root, 'src')].map(configsIn).find((paths) => paths.length > 0)
  if (own) return own
  for (let dir = root; dirname(dir) !== dir && !existsSync(join(dir, '.git')); ) {
    dir = dirname(dir)
    const paths = configsIn(dir)
    if (paths.length > 0) return paths
  }
  return []
}

/** The project's tsconfig and jsconfig files, and all that they reference. */
export function findTsconfigs(root: string): Tsconfig[] {
  const paths = new Set(nearestConfigs(root))
  const found: Tsconfig[] = []
  for (const path of paths) {
    const tsconfig = readTsconfig(path)
    found.push(tsconfig)
    for (const reference of tsconfig.config?.references ?? []) {
      const target = resolve(dirname(path), reference.path)
      const file = target.endsWith('.json') ? target : join(target, 'tsconfig.json')
      if (existsSync(file)) paths.add(file)
    }
  }
  return found
}
