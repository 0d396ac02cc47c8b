import { readFile } from 'node:fs/promises'
import { dirname, extname, relative, resolve } from 'node:path'
import { createGenerator, type Options, resolveOptions } from '@specwire/generator'
import type { Loader, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild'
import { bundleOf } from '../routes/bundle-mode.ts'
import { injectRoutes } from '../routes/inject.ts'
import { dependencyPattern, scriptPattern } from '../routes/scan.ts'
import { sliceRoutes, standIn } from '../routes/slice.ts'
import { shiftedMap } from '../routes/source-map.ts'
import {
  queryPattern,
  routesFileOf,
  slicePattern,
  stubPattern,
  withoutQuery,
  withSlashes,
} from '../routes/specifier.ts'
import { changedSince } from '../session/file-times.ts'
import { createReporter, prefixed } from '../session/report.ts'
import { warnOfTsconfig } from '../session/tsconfig-warning.ts'

const namespace = 'specwire'

/** A plugin cannot tell whether esbuild is watching. So each build generates first, and esbuild watches the inputs. */
export async function setUpEsbuild(build: PluginBuild, inline: Options = {}): Promise<void> {
  const { absWorkingDir = process.cwd(), loader: loaders = {}, sourcemap, bundle: bundles } = build.initialOptions
  const options = await resolveOptions(inline, absWorkingDir)
  const generator = createGenerator(options)
  const reporter = createReporter(prefixed())
  await warnOfTsconfig(options, prefixed())
  const routesFile = routesFileOf(options)
  const { tempDir } = options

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
    contents: standIn(routesFile, './routes.mjs', bundleOf(options)),
    resolveDir: tempDir,
    errors: errors.splice(0),
    watchFiles: [...generator.inputs(), routesFile],
    watchDirs: options.openapiFile ? [] : [options.root],
  }))
  // Where esbuild only transforms files, an added import would lead nowhere.
  if (options.bundle === 'all' || !bundles) return

  // Outside the file namespace, so that no other plugin loads the whole table in its place.
  build.onResolve({ filter: slicePattern }, ({ path, resolveDir }) => ({
    path: withSlashes(relative(tempDir, resolve(resolveDir, path))),
    namespace,
    sideEffects: true,
  }))
  build.onLoad({ filter: queryPattern, namespace }, ({ path }) => {
    const id = resolve(tempDir, path)
    const file = withoutQuery(id)
    return { contents: sliceRoutes(routesFile, id, bundleOf(options)), resolveDir: dirname(file), watchFiles: [file] }
  })

  build.onLoad({ filter: scriptPattern, namespace: 'file' }, async (args): Promise<OnLoadResult | null> => {
    const { path } = args
    // An import with a `type` asks for the file's text or bytes.
    if (bundleOf(options) === 'all' || args.with.type) return null
    const extension = extname(path)
    const loader = loaders[extension] ?? (extension.replace(/^\.[cm]?/, '') as Loader)
    if (dependencyPattern.test(path) || !/^[jt]sx?$/.test(loader)) return null
    const code = await readFile(path, 'utf8')
    const injected = injectRoutes(code, path, routesFile)
    if (!injected) return null
    if (!injected.shift || !sourcemap) return { contents: injected.code, loader }
    const map = Buffer.from(JSON.stringify(await shiftedMap(code, path, injected.shift))).toString('base64')
    return { contents: `${injected.code}\n//# sourceMappingURL=data:application/json;base64,${map}`, loader }
  })
}
