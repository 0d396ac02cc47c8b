import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { LoaderOptions } from '../loader.ts'
import { loaderPath, standInPath } from '../loader-paths.ts'
import { bundleOf } from '../routes/bundle-mode.ts'
import { mentionPattern } from '../routes/mention.ts'
import { readIndex } from '../routes/read-index.ts'
import { scriptPattern } from '../routes/scan.ts'
import { queryPattern, routesFileOf, specifierFor, stubSpecifiers } from '../routes/specifier.ts'
import type { Session } from '../session/session.ts'

type Condition = { all: Condition[] } | { not: Condition } | { path?: RegExp; content?: RegExp; query?: RegExp }

interface Rule {
  condition: Condition
  loaders: { loader: string; options: LoaderOptions }[]
}

export interface TurbopackAdditions {
  resolveAlias: Record<string, string>
  /** For the glob `*`. */
  rules: Rule[]
  /** In place of `rules`, for a Turbopack that cannot match a query. They ship the whole table. */
  globRules: Record<string, Pick<Rule, 'loaders'>>
}

/** Turbopack has no plugins, so an error reaches its overlay through a file that the loader depends on. */
export function mirrorErrors(session: Session): string {
  const errorFile = join(session.options.root, 'node_modules/.cache/specwire/error.txt')
  mkdirSync(dirname(errorFile), { recursive: true })
  let written: string | undefined
  const write = (): void => {
    const message = session.error?.message ?? ''
    if (message !== written) writeFileSync(errorFile, message)
    written = message
  }
  write()
  session.onRun(write)
  return errorFile
}

/** What Next's `turbopack` option needs. `errorFile` is given in dev only. */
export function turbopackAdditions({ options, mockOrigin }: Session, errorFile?: string): TurbopackAdditions {
  const routesFile = routesFileOf(options)
  const loaders = (role: LoaderOptions['role'], bundle = bundleOf(options)): Rule['loaders'] => {
    const optional = { ...(errorFile && { errorFile }), ...(mockOrigin && role === 'stand-in' && { mockOrigin }) }
    return [{ loader: loaderPath, options: { role, routesFile, bundle, turbopack: true, ...optional } }]
  }
  const rule = (role: LoaderOptions['role'], ...all: Condition[]): Rule => ({
    condition: { all },
    loaders: loaders(role),
  })
  const rules = [rule('stand-in', { path: /unplugin\/dist\/stand-in\.js$/ })]
  if (bundleOf(options) !== 'all') {
    // Each call of a loader crosses into Node. In dev, though, the names to look for can change.
    const index = errorFile ? undefined : readIndex(routesFile)
    const mention = index ? [{ content: mentionPattern(index) }] : []
    rules.push(
      rule('slice', { path: /\.mjs$/ }, { query: queryPattern }),
      rule(
        'source',
        { path: scriptPattern },
        { not: { path: /(?:^|\/)node_modules\// } },
        { not: { query: queryPattern } },
        ...mention,
      ),
    )
  }
  // Turbopack ignores an absolute alias.
  const standIn = specifierFor(standInPath, join(options.root, 'package.json'))
  return {
    resolveAlias: Object.fromEntries(stubSpecifiers.map((stub) => [stub, standIn])),
    rules,
    globRules: { '**/unplugin/dist/stand-in.js': { loaders: loaders('stand-in', 'all') } },
  }
}
