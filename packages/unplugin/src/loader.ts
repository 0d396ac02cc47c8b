import { existsSync, readFileSync } from 'node:fs'
import type { Bundle } from './routes/bundle-mode.ts'
import { injectRoutes } from './routes/inject.ts'
import { sliceRoutes, standIn } from './routes/slice.ts'
import { type SourceMap, shiftedMap } from './routes/source-map.ts'
import { specifierFor, tableAlias } from './routes/specifier.ts'

/** Plain data, since Turbopack runs loaders in other processes. */
export type LoaderOptions = {
  /** What the module is: the stub's stand-in, a generated file under a query, or a file of the app. */
  role: 'stand-in' | 'slice' | 'source'
  routesFile: string
  bundle: Bundle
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
  _module?: { type?: string }
  _compiler?: { options?: { module?: { noParse?: unknown } } }
  getOptions(): LoaderOptions
  cacheable(flag: boolean): void
  addDependency(file: string): void
  addMissingDependency(file: string): void
  emitError(error: Error): void
  async(): (error: unknown, code?: string, map?: SourceMap | string) => void
  callback(error: null, code: string | Buffer, map?: SourceMap | string, meta?: unknown): void
}

function dependOn(context: LoaderContext, file: string): boolean {
  const present = existsSync(file)
  if (present) context.addDependency(file)
  else context.addMissingDependency(file)
  return present
}

/** A script may be loaded as an asset, whose bytes must stay as they are. */
export const raw = true

function loadSource(context: LoaderContext, content: string | Buffer, map?: SourceMap | string, meta?: unknown): void {
  const { routesFile, turbopack } = context.getOptions()
  const isCode = context._module?.type?.startsWith('javascript/') ?? true
  const code = content.toString()
  const hazards = {
    inlines: context.mode !== 'development',
    dropsBareImports: turbopack,
    loadsAssets: turbopack,
    keepsRequire: Boolean(context._compiler?.options?.module?.noParse),
  }
  const injected = isCode && injectRoutes(code, context.resourcePath, routesFile, hazards)
  // `meta` may hold the syntax tree of the code as it was.
  if (!injected) context.callback(null, content, map, meta)
  else if (!injected.shift || context.sourceMap === false) context.callback(null, injected.code, map)
  else {
    const done = context.async()
    shiftedMap(code, context.resourcePath, injected.shift, map).then((moved) => done(null, injected.code, moved), done)
  }
}

/** The loader of webpack, Rspack and Turbopack. */
export default function loader(
  this: LoaderContext,
  content: string | Buffer,
  map?: SourceMap | string,
  meta?: unknown,
): void {
  const { role, routesFile, bundle, errorFile, turbopack, mockOrigin, mended } = this.getOptions()
  // Even a module that names nothing today may name an operation that the document gains.
  dependOn(this, routesFile)

  if (role === 'source') loadSource(this, content, map, meta)
  else if (role === 'slice') {
    const id = this.resourcePath + this.resourceQuery
    this.callback(null, sliceRoutes(routesFile, id, bundle, turbopack ? undefined : tableAlias))
  } else {
    const message = errorFile && dependOn(this, errorFile) && readFileSync(errorFile, 'utf8')
    if (message) this.emitError(Object.assign(new Error(message), { stack: '' }))
    if (mended) this.cacheable(false)
    const text = standIn(routesFile, specifierFor(routesFile, this.resourcePath), bundle, mockOrigin)
    this.callback(null, mended ? `${text}export const mended = ${mended.count}\n` : text)
  }
}
