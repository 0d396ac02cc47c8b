import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { NextConfig } from 'next'
import { isAtLeast, nextIsAtLeast } from './next-version.ts'

const toolConfig = /^(?:\.postcssrc|postcss\.config|postcssrc|\.babelrc|babel\.config)(?:\.|$)/

/** Whether a folder holds what makes Turbopack run PostCSS, Babel or Sass. */
function setsUpTools(dir: string): boolean {
  const manifest = join(dir, 'package.json')
  return (
    [dir, join(dir, '.config')].some(
      (each) => existsSync(each) && readdirSync(each).some((name) => toolConfig.test(name)),
    ) ||
    (existsSync(manifest) && /"(?:postcss|sass|sass-embedded)"\s*:/.test(readFileSync(manifest, 'utf8')))
  )
}

function hasOtherLoaders({ turbopack, reactCompiler }: NextConfig, root: string): boolean {
  if (reactCompiler || Object.keys(turbopack?.rules ?? {}).length > 0) return true
  try {
    for (let dir = root; !setsUpTools(dir); dir = dirname(dir)) {
      if (dirname(dir) === dir || existsSync(join(dir, '.git'))) return false
    }
  } catch {
    // A folder that cannot be read may hold anything.
  }
  return true
}

/**
 * In a Linux virtual machine, a loader in a process of its own can slow all of Turbopack's native work by a tenth. One
 * in a thread costs far less. The setting holds for every loader, so it is made only where ours is the only one.
 */
export function loaderThreads(own: NextConfig, defaults: NextConfig | undefined, root: string): NextConfig {
  const wanted =
    process.platform === 'linux' &&
    process.env.TURBOPACK &&
    // From this version on, Next refuses the threads with a warning.
    !isAtLeast(process.versions.node, [24, 13, 1]) &&
    nextIsAtLeast(root, [16, 5]) &&
    defaults?.experimental?.turbopackPluginRuntimeStrategy === 'childProcesses' &&
    own.experimental?.turbopackPluginRuntimeStrategy === undefined &&
    !hasOtherLoaders(own, root)
  return wanted ? { experimental: { ...own.experimental, turbopackPluginRuntimeStrategy: 'workerThreads' } } : {}
}
