import { createHash } from 'node:crypto'
import type { Options } from '@specwire/generator'
import type { Compiler, RuleSetRule } from 'webpack'
import type { LoaderOptions } from '../loader.ts'
import { loaderPath, standInPath } from '../loader-paths.ts'
import { bundleOf } from '../routes/bundle-mode.ts'
import { assetQueryPattern, componentPattern, dependencyPattern, scriptPattern } from '../routes/scan.ts'
import { queryPattern, routesFileOf, stubSpecifiers, tableAlias } from '../routes/specifier.ts'
import { withMock } from '../session/mock.ts'
import { prefixed } from '../session/report.ts'
import type { Session } from '../session/session.ts'
import { startSession } from '../session/start.ts'
import { pollingOf } from './polling.ts'
import { scriptsThatName } from './rspack-filter.ts'

const name = 'specwire'

/** Fits webpack and Rspack, whose compilers agree in all that is used here. */
export interface CompilerPlugin {
  apply(compiler: object): void
}

type Mended = LoaderOptions['mended']

function rulesFor(compiler: Compiler, { options, mockOrigin }: Session, mended?: Mended): RuleSetRule[] {
  const routesFile = routesFileOf(options)
  const bundle = bundleOf(options)
  const use = (role: LoaderOptions['role']): RuleSetRule['use'] => {
    const given: LoaderOptions = { role, routesFile, bundle }
    if (role === 'stand-in') given.mockOrigin = mockOrigin
    // The ident is part of each module's identity, so no persistent cache outlives a change of the options.
    const ident = `${name}-${createHash('sha256').update(JSON.stringify(given)).digest('hex').slice(0, 8)}`
    return [{ loader: loaderPath, options: role === 'stand-in' && mended ? { ...given, mended } : given, ident }]
  }
  // Without side effects it is a mere re-export, which is left out of the bundle, and so of any hot update.
  const rules: RuleSetRule[] = [{ include: standInPath, enforce: 'pre', sideEffects: true, use: use('stand-in') }]
  if (bundle === 'all') return rules

  // The app's package.json may say `sideEffects: false`, which also covers tempDir.
  rules.push({
    test: /\.mjs$/,
    resourceQuery: queryPattern,
    enforce: 'pre',
    sideEffects: true,
    use: use('slice'),
  })
  // Rspack matches rules once for each file, and remembers the outcome for as long as it watches or caches.
  const readsAhead = 'rspack' in compiler && !compiler.watchMode && !persistentCacheOf(compiler)
  const scripts = readsAhead ? scriptsThatName(compiler.context, routesFile) : scriptPattern
  rules.push({
    // vue-loader names the script of A.vue `A.vue.js`.
    test: [componentPattern, /\.vue\.[jt]sx?$/, scripts],
    exclude: dependencyPattern,
    resourceQuery: { not: [queryPattern, assetQueryPattern] },
    dependency: { not: ['url'] },
    // Last, since another loader may make something other than code of the file.
    enforce: 'post',
    use: use('source'),
  })
  return rules
}

/** Rspack 1 has it among the experiments. */
function persistentCacheOf({ options }: Compiler): { version?: string } | undefined {
  const caches: unknown[] = [options.cache, 'cache' in options.experiments && options.experiments.cache]
  return caches.find((cache): cache is object => Object(cache).type === 'persistent')
}

/** Brings the session's routes to a webpack or Rspack compiler that has not compiled yet. */
function connect(compiler: Compiler, session: Session, mended?: Mended): void {
  const { tempDir } = session.options
  compiler.options.module.rules.push(...rulesFor(compiler, session, mended))
  const cache = persistentCacheOf(compiler)
  if (cache) cache.version = `${cache.version ?? ''} ${bundleOf(session.options)} ${tempDir} ${session.mockOrigin}`
}

/** Puts the session's error in each compilation, and so in the overlay. */
function showErrors(compiler: Compiler, session: Session, mended?: Mended): void {
  let shown: Error | undefined
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    if (mended && shown && !session.error) mended.count++
    shown = session.error
    if (!shown) return
    const error = new compiler.webpack.WebpackError(`[specwire] ${shown.message}`)
    compilation.errors.push(Object.assign(error, { stack: '' }))
  })
  session.onRun(() => {
    if (session.error?.message !== shown?.message) compiler.watching?.invalidate()
  })
}

/** Has `compiler` wait for a session before its first module, and use it. */
function useSession(
  compiler: Compiler,
  sessionFor: (watching: boolean) => Promise<Session>,
  setUp: (session: Session) => void,
): void {
  const { resolve } = compiler.options
  const aliases = [...stubSpecifiers, tableAlias].map((stub) => ({ name: stub, onlyModule: true, alias: standInPath }))
  // First, so that an alias of the whole package does not take the stub.
  resolve.alias = Array.isArray(resolve.alias)
    ? [...aliases, ...resolve.alias]
    : { ...Object.fromEntries(aliases.map((each) => [`${each.name}$`, each.alias])), ...resolve.alias }

  let connected = false
  const prepare = (watching: boolean) => async (): Promise<void> => {
    const session = await sessionFor(watching)
    if (connected) return
    connected = true
    setUp(session)
    compiler.hooks.finishMake.tap(name, () => void session.advise().catch(() => {}))
    compiler.hooks.afterCompile.tapPromise(name, () => session.advise())
  }
  // Late, so that the source which other plugins generate in this hook is read ahead too.
  compiler.hooks.beforeRun.tapPromise({ name, stage: 100 }, prepare(false))
  compiler.hooks.watchRun.tapPromise(name, prepare(true))
}

/** The plugin of webpack and Rspack. One instance may serve several compilers, which then share a session. */
export function webpackPlugin(inline: Options = {}): CompilerPlugin {
  const shared = new Map<string, { session: Promise<Session>; users: Set<Compiler> }>()
  const apply = (compiler: Compiler): void => {
    const root = compiler.context
    const sessionFor = (watching: boolean): Promise<Session> => {
      const start = async (): Promise<Session> => {
        const polling = pollingOf.webpack((compiler.watching ?? compiler.options).watchOptions.poll)
        const session = await startSession(inline, root, watching && polling, prefixed())
        // With no mode, webpack builds for production.
        return watching && (compiler.options.mode ?? 'production') !== 'production' ? withMock(session) : session
      }
      const entry = shared.get(root) ?? { session: start(), users: new Set() }
      shared.set(root, entry)
      entry.users.add(compiler)
      return entry.session
    }
    useSession(compiler, sessionFor, (session) => {
      connect(compiler, session)
      showErrors(compiler, session)
    })

    const release = async (): Promise<void> => {
      const entry = shared.get(root)
      if (!entry?.users.delete(compiler) || entry.users.size > 0) return
      shared.delete(root)
      await entry.session.then(
        (session) => session.close(),
        () => {},
      )
    }
    const afterBuild = (): void => void (compiler.watchMode || release())
    compiler.hooks.done.tap(name, afterBuild)
    compiler.hooks.failed.tap(name, afterBuild)
    compiler.hooks.watchClose.tap(name, () => void release())
  }
  return { apply }
}

/** For Next, whose plugin starts the session itself and gives it to each compiler. */
export function sessionPlugin(session: Session): CompilerPlugin {
  const apply = (compiler: Compiler): void =>
    useSession(
      compiler,
      async () => session,
      () => {
        // The compilers take turns, so an error in a server's would be shown again after the browser's is mended.
        if (!compiler.watchMode || compiler.options.name !== 'client') return connect(compiler, session)
        // Next's overlay closes only with a hot update, which a return to the last good document would not cause.
        const mended = { count: 0 }
        connect(compiler, session, mended)
        showErrors(compiler, session, mended)
      },
    )
  return { apply }
}
