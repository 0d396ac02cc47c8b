import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const configName = /^next\.config\./
const configFrame = /^\s*at (?:async )?(?:.*? \()?(.+)[\\/]next\.config\.[\w.]+(?:\?[^:]*)?:\d+:\d+\)?$/m

/**
 * Next does not tell a config where the project is, and `next dev apps/web` runs from elsewhere.
 * The config file lies in the project's root, though, and is on the stack while it is evaluated.
 */
export function projectRoot(): string {
  const cwd = process.cwd()
  const folder = configFrame.exec(new Error().stack ?? '')?.[1]
  if (!folder || readdirSync(cwd).some((name) => configName.test(name))) return cwd
  return folder.startsWith('file:') ? fileURLToPath(folder) : folder
}
