import {
  bundledPackages,
  type Options,
  pollingOf,
  sessionPlugin,
  turbopackAdditions,
} from '@specwire/unplugin/internal'
import type { NextConfig } from 'next'
import { nextIsAtLeast } from './next-version.ts'
import { prepare } from './prepare.ts'
import { projectRoot } from './project-root.ts'

export type { Options }

type ConfigFunction = (phase: string, context: { defaultConfig: NextConfig }) => NextConfig | Promise<NextConfig>

/** The phases that compile. `next start` reads the config too, often where the document was never deployed. */
const development = 'phase-development-server'
const compiling = [development, 'phase-production-build', 'phase-analyze']

/**
 * Generates types and routes from the OpenAPI document, and keeps them up to date, with Turbopack and with webpack:
 * `export default specwire(nextConfig)`. It gives a config function, so it goes outside other wrappers.
 */
export default function specwire(
  nextConfig: NextConfig | Promise<NextConfig> | ConfigFunction = {},
  options: Options = {},
): (...parameters: Parameters<ConfigFunction>) => Promise<NextConfig> {
  const root = projectRoot()
  return async (phase, context) => {
    const own = await (typeof nextConfig === 'function' ? nextConfig(phase, context) : nextConfig)
    if (!compiling.includes(phase)) return own
    const watching = phase === development && pollingOf.webpack(own.watchOptions?.pollIntervalMs)
    const { session, errorFile } = await prepare(options, root, watching)
    const { resolveAlias, rules, globRules } = turbopackAdditions(session, errorFile)
    const ownRules = own.turbopack?.rules
    // Turbopack's rules can match a module's query from Next 16.2 on.
    const added = nextIsAtLeast(root, [16, 2]) ? { '*': [...[ownRules?.['*'] ?? []].flat(), ...rules] } : globRules
    return {
      ...own,
      transpilePackages: [...new Set([...(own.transpilePackages ?? []), ...bundledPackages])],
      turbopack: {
        ...own.turbopack,
        resolveAlias: { ...resolveAlias, ...own.turbopack?.resolveAlias },
        rules: { ...ownRules, ...added },
      },
      webpack(base, details) {
        const config = own.webpack?.(base, details) ?? base
        config.plugins.push(sessionPlugin(session))
        return config
      },
    }
  }
}
