import { isAbsolute } from 'node:path'
import type { Plugin } from 'vite'
import { injectRoutes, shiftedMap } from '../routes/inject.ts'
import { mentionPattern } from '../routes/mention.ts'
import { readIndex } from '../routes/read-index.ts'
import { assetQueryPattern, componentPattern, dependencyPattern, scriptPattern } from '../routes/scan.ts'
import { sliceRoutes, standIn } from '../routes/slice.ts'
import {
  queryPattern,
  routesFileOf,
  slicePattern,
  stubPattern,
  tablePattern,
  withoutQuery,
  withSlashes,
} from '../routes/specifier.ts'
import type { Session } from '../session/session.ts'

export const standInId = '\0specwire:routes'

type Hooks = Pick<Plugin, 'resolveId' | 'load' | 'transform' | 'buildEnd' | 'generateBundle'>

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

  const resolving = { id: [stubPattern, slicePattern] }

  const hooks: Hooks = {
    resolveId: {
      order: 'pre',
      filter: resolving,
      async handler(id) {
        if (stubPattern.test(id)) return standInId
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
        if (!serving?.()) this.addWatchFile(routesFile)
        if (id !== standInId)
          return { code: sliceRoutes(routesFile, id), map: { mappings: '' }, moduleSideEffects: true }
        return standIn(routesFile, withSlashes(routesFile), options.bundle, mockOrigin)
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
        if (options.bundle === 'all') return null
        const routesFile = routesFileOf(options)
        onSource?.(id, code)
        // Even a module that names nothing today may name an operation that the document gains.
        if (this.meta.watchMode && !serving?.()) this.addWatchFile(routesFile)
        const injected = injectRoutes(code, file, routesFile)
        // A dev server leaves `require` to Node, which knows no plugin's modules.
        if (!injected || (injected.shifted && serving?.())) return null
        if (!injected.shifted) return { code: injected.code, map: null }
        return shiftedMap(code, file).then((map) => ({ code: injected.code, map }))
      },
    },
    async buildEnd() {
      if (!serving?.()) (await session()).advise().catch(() => {})
    },
    generateBundle: async () => (await session()).advise(),
  }

  return {
    hooks,
    narrow({ options }, { rolldownVersion }) {
      // Rolldown finds a file under a query by itself. Only the table must keep one spelling, whoever imports it.
      if (rolldownVersion) resolving.id = [stubPattern, tablePattern]
      const index = readIndex(routesFileOf(options))
      if (index) filter.code = mentionPattern(index)
    },
  }
}
