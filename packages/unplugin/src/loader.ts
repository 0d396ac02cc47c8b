import { existsSync, readFileSync } from 'node:fs'
import { injectRoutes, type SourceMap, shiftedMap } from './routes/inject.ts'
import { sliceRoutes, standIn } from './routes/slice.ts'
import { specifierFor, tableAlias } from './routes/specifier.ts'

/** Plain data, since Turbopack runs loaders in other processes. */
export type LoaderOptions = {
  /** What the module is: the stub's stand-in, routes.mjs under a query, or a file of the app. */
  role: 'stand-in' | 'slice' | 'source'
  routesFile: string
  bundle: 'used' | 'all'
  turbopack?: boolean
  /** With webpack only, in this process: counts the errors that were mended. Each then changes the stand-in. */
  mended?: { count: number }
  /** Holds the current error's message, or nothing. It is how an error reaches Turbopack's overlay. */
  errorFile?: string
  mockOrigin?: string
}

/** The part of a loader's context that webpack, Rspack and Turbopack share. */
interface LoaderContext {
  resourcePath: string
  resourceQuery: string
  mode?: string
  sourceMap?: boolean
  getOptions(): LoaderOptions
  cacheable(flag: boolean): void
  addDependency(file: string): void
  addMissingDependency(file: string): void
  emitError(error: Error): void
  async(): (error: unknown, code?: string, map?: SourceMap | string) => void
  callback(error: null, code: string, map?: SourceMap | string, meta?: unknown): void
}

function dependOn(context: LoaderContext, file: string): boolean {
  const present = existsSync(file)
  if (present) context.addDependency(file)
  else context.addMissingDependency(file)
  return present
}

/** The loader of webpack, Rspack and Turbopack. */
export default function loader(this: LoaderContext, code: string, map?: SourceMap | string, meta?: unknown): void {
  const { role, routesFile, bundle, errorFile, turbopack, mockOrigin, mended } = this.getOptions()
  // Even a module that names nothing today may name an operation that the document gains.
  dependOn(this, routesFile)

  if (role === 'source') {
    const injected = injectRoutes(code, this.resourcePath, routesFile, {
      inlines: this.mode !== 'development',
      dropsBareImports: turbopack,
    })
    // `meta` may hold the syntax tree of the code as it was.
    if (!injected) this.callback(null, code, map, meta)
    else if (!injected.shifted || this.sourceMap === false) this.callback(null, injected.code, map)
    else {
      const done = this.async()
      shiftedMap(code, this.resourcePath, map).then((shifted) => done(null, injected.code, shifted), done)
    }
  } else if (role === 'slice') {
    this.callback(null, sliceRoutes(routesFile, this.resourceQuery, turbopack ? undefined : tableAlias))
  } else {
    const message = errorFile && dependOn(this, errorFile) && readFileSync(errorFile, 'utf8')
    if (message) this.emitError(Object.assign(new Error(message), { stack: '' }))
    if (mended) this.cacheable(false)
    const text = standIn(routesFile, specifierFor(routesFile, this.resourcePath), bundle, mockOrigin)
    this.callback(null, mended ? `${text}export const mended = ${mended.count}\n` : text)
  }
}
