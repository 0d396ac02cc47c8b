import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { dependencyPattern } from '../routes/scan.ts'

function dependenciesOf(folder: string): string[] {
  try {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    return Object.keys({ ...dependencies, ...devDependencies })
  } catch {
    return []
  }
}

function installedAt(name: string, from: string): string | undefined {
  const path = join(from, 'node_modules', name)
  if (existsSync(path)) return realpathSync(path)
  return dirname(from) === from ? undefined : installedAt(name, dirname(from))
}

/** The folders of the dependencies that are links out of node_modules, and of theirs. A bundler scans those too. */
export function linkedPackages(root: string): string[] {
  const folders = new Set([root])
  for (const folder of folders) {
    for (const name of dependenciesOf(folder).filter((each) => !/^(?:@specwire\/|specwire$)/.test(each))) {
      const path = installedAt(name, folder)
      if (path && !dependencyPattern.test(path)) folders.add(path)
    }
  }
  return [...folders].slice(1)
}
