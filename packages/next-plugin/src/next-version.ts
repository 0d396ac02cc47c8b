import { createRequire } from 'node:module'
import { join } from 'node:path'

/** Turbopack's rules can match a module's query from Next 16.2 on. */
export function rulesMatchQueries(root: string): boolean {
  let version: string
  try {
    version = createRequire(join(root, 'package.json'))('next/package.json').version
  } catch {
    // Run through npx or the like, which takes the latest.
    return true
  }
  const [major = 0, minor = 0] = version.split('.').map(Number)
  return major > 16 || (major === 16 && minor >= 2)
}
