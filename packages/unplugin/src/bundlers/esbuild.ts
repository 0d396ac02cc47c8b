import { readFile } from 'node:fs/promises'
import { dirname, extname } from 'node:path'
import { createGenerator, type Options, resolveOptions } from '@specwire/generator'
import type { Loader, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild'
import { injectRoutes, shiftedMap } from '../routes/inject.ts'
import { dependencyPattern, scriptPattern } from '../routes/scan.ts'
import { sliceRoutes, standIn } from '../routes/slice.ts'
import { queryPattern, routesFileOf, slicePattern, stubPattern } from '../routes/specifier.ts'
import { changedSince } from '../session/file-times.ts'
import { createReporter, prefixed } from '../session/report.ts'
import { warnOfTsconfig } from '../session/tsconfig-warning.ts'

const namespace = 'specwire'

/** A plugin cannot tell whether esbuild is watching. So each build generates first, and esbuild watches the inputs. */
export async function setUpEsbuild(build: PluginBuild, inline: Options = {}): Promise<void> {
  const { absWorkingDir = process.cwd(), loader: loaders = {}, sourcemap } = build.initialOptions
  const options = await resolveOptions(inline, absWorkingDir)
  const generator = createGenerator(options)
  const reporter = createReporter(prefixed())
  await warnOfTsconfig(options, prefixed())
  const routesFile = routesFileOf(options)
  const resolveDir = dirname(routesFile)

  // An error from onStart would end the build before esbuild has learnt which files to watch.
  let errors: PartialMessage[] = []
  let readAt = 0
  build.onStart(async () => {
    readAt = Date.now()
    errors = []
    try {
      await reporter.generated(await generator.run())
    } catch (error) {
      errors = [{ text: (error as Error).message, detail: error }]
    }
  })
  build.onEnd(async (result) => {
    // esbuild takes a save during the build for the state that it built. New routes then make it build again.
    if (changedSince(generator.inputs(), readAt)) {
      await generator
        .run()
        .then(reporter.generated, (error) => result.errors.length + errors.length > 0 || reporter.failed(error))
    }
    return { errors: errors.splice(0) }
  })

  build.onResolve({ filter: stubPattern }, () => ({ path: 'routes', namespace }))
  build.onLoad({ filter: /^routes$/, namespace }, () => ({
    contents: standIn(routesFile, './routes.mjs', options.bundle),
    resolveDir,
    errors: errors.splice(0),
    watchFiles: [...generator.inputs(), routesFile],
    watchDirs: options.openapiFile ? [] : [options.root],
  }))
  if (options.bundle === 'all') return

  // Outside the file namespace, so that no other plugin loads the whole table in its place.
  build.onResolve({ filter: slicePattern }, ({ path }) => ({
    path: `?specwire=${queryPattern.exec(path)?.[1]}`,
    namespace,
    sideEffects: true,
  }))
  build.onLoad({ filter: queryPattern, namespace }, ({ path }) => ({
    contents: sliceRoutes(routesFile, path),
    resolveDir,
  }))

  build.onLoad({ filter: scriptPattern, namespace: 'file' }, async ({ path }): Promise<OnLoadResult | null> => {
    const extension = extname(path)
    const loader = loaders[extension] ?? (extension.replace(/^\.[cm]?/, '') as Loader)
    if (dependencyPattern.test(path) || !/^[jt]sx?$/.test(loader)) return null
    const code = await readFile(path, 'utf8')
    const injected = injectRoutes(code, path, routesFile)
    if (!injected) return null
    if (!injected.shifted || !sourcemap) return { contents: injected.code, loader }
    const map = Buffer.from(JSON.stringify(await shiftedMap(code, path))).toString('base64')
    return { contents: `${injected.code}\n//# sourceMappingURL=data:application/json;base64,${map}`, loader }
  })
}
