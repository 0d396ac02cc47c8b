import { dirname, isAbsolute, join } from 'node:path'
import type { Plugin } from 'vite'
import { bundleOf } from '../routes/bundle-mode.ts'
import { injectRoutes } from '../routes/inject.ts'
import { mentionPattern } from '../routes/mention.ts'
import { readIndex } from '../routes/read-index.ts'
import { assetQueryPattern, componentPattern, dependencyPattern, scriptPattern } from '../routes/scan.ts'
import { sliceRoutes, standIn } from '../routes/slice.ts'
import { shiftedMap } from '../routes/source-map.ts'
import {
  queryPattern,
  restPattern,
  routesFileOf,
  slicePattern,
  stubPattern,
  tablePattern,
  withoutQuery,
  withSlashes,
} from '../routes/specifier.ts'
import type { Session } from '../session/session.ts'

export const standInId = '\0specwire:routes'

type Hooks = Pick<Plugin, 'resolveId' | 'load' | 'transform' | 'buildEnd' | 'outputOptions' | 'generateBundle'>

export interface Delivery {
  hooks: Hooks
  /** For a build that runs once: has the bundler itself pass over the modules that name no operation. */
  narrow(session: Session, bundler: { rolldownVersion?: string }): void
}

export interface DeliveryOptions {
  session(): Session | Promise<Session>
  /** Where the transform stands among the others. Vite orders whole plugins instead. */
  order?: 'post'
  /** Sees each source module. */
  onSource?(id: string, code: string): void
  /** A dev server sends the modules one by one, and follows routes.mjs in its own way. */
  serving?(): boolean
}

/** The hooks that bring routes to the client in Rollup, Rolldown and Vite. */
export function createDelivery({ session, order, onSource, serving }: DeliveryOptions): Delivery {
  const filter: { id: object; code?: RegExp } = {
    id: { exclude: [dependencyPattern, assetQueryPattern, slicePattern] },
  }

  let hasLazyChunk = false
  const resolving = { id: [stubPattern, slicePattern] }

  const hooks: Hooks = {
    resolveId: {
      order: 'pre',
      filter: resolving,
      async handler(id, importer) {
        if (stubPattern.test(id)) return standInId
        if (restPattern.test(id))
          return importer && id.startsWith('.') ? withSlashes(join(dirname(withoutQuery(importer)), id)) : null
        const query = slicePattern.test(id) && queryPattern.exec(id)
        if (!query) return null
        const routesFile = routesFileOf((await session()).options)
        // The app's package.json may say `sideEffects: false`, which also covers tempDir.
        return { id: `${withSlashes(routesFile)}?specwire=${query[1]}`, moduleSideEffects: true }
      },
    },
    load: {
      order: 'pre',
      filter: { id: [/specwire:routes$/, slicePattern] },
      async handler(id) {
        if (id !== standInId && !slicePattern.test(id)) return null
        const { options, mockOrigin } = await session()
        const routesFile = routesFileOf(options)
        hasLazyChunk ||= restPattern.test(id)
        if (!serving?.()) this.addWatchFile(id === standInId ? routesFile : withoutQuery(id))
        if (id !== standInId)
          return {
            code: sliceRoutes(routesFile, id, bundleOf(options)),
            map: { mappings: '' },
            moduleSideEffects: true,
          }
        return standIn(routesFile, withSlashes(routesFile), bundleOf(options), mockOrigin)
      },
    },
    transform: {
      order,
      filter,
      async handler(code, id) {
        const file = withoutQuery(id)
        const isSource = scriptPattern.test(id) || scriptPattern.test(file) || componentPattern.test(file)
        if (!isSource || !isAbsolute(file)) return null
        const { options } = await session()
        if (bundleOf(options) === 'all') return null
        const routesFile = routesFileOf(options)
        onSource?.(id, code)
        // Even a module that names nothing today may name an operation that the document gains.
        if (this.meta.watchMode && !serving?.()) this.addWatchFile(routesFile)
        // Rolldown's build alone follows a `require` that is still there by now.
        const injected = injectRoutes(code, file, routesFile, {
          keepsRequire: serving?.() || !this.meta.rolldownVersion,
        })
        if (!injected) return null
        return { code: injected.code, map: injected.shift ? await shiftedMap(code, file, injected.shift) : null }
      },
    },
    async buildEnd() {
      if (!serving?.()) (await session()).advise().catch(() => {})
    },
    outputOptions(output) {
      const isOneFile = output.file || output.format === 'iife' || output.format === 'umd'
      // Rollup refuses a second chunk there, and the app cannot have one of its own. Rolldown inlines it unasked.
      return isOneFile && hasLazyChunk && !this.meta.rolldownVersion ? { ...output, inlineDynamicImports: true } : null
    },
    generateBundle: async () => (await session()).advise(),
  }

  return {
    hooks,
    narrow({ options }, { rolldownVersion }) {
      // Rolldown finds a file under a query by itself. Only the table must keep one spelling, whoever imports it.
      if (rolldownVersion) resolving.id = [stubPattern, tablePattern]
      const index = bundleOf(options) === 'all' ? undefined : readIndex(routesFileOf(options))
      filter.code = mentionPattern(index)
    },
  }
}
