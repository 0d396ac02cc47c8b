import { relative, resolve } from 'node:path'
import { type RouteIndex, SpecwireError } from '@specwire/generator'
import type { DevEnvironment, ErrorPayload, HotUpdateOptions, ViteDevServer } from 'vite'
import { isGenerated, mayBeGenerated } from '../routes/generated.ts'
import { readIndex } from '../routes/read-index.ts'
import { namedOperations } from '../routes/scan.ts'
import { routesFileOf, withSlashes } from '../routes/specifier.ts'
import type { Session } from '../session/session.ts'
import { standInId } from './rollup-delivery.ts'

export interface DevUpdates {
  /** Remembers a source module, in case the document gains or loses an operation that it names. */
  scanned(id: string, code: string): void
  /** Takes over the update for a generated file, and says whether it is one. */
  handles(update: HotUpdateOptions, environment: DevEnvironment): boolean
}

function overlayFor(error: Error, root: string): ErrorPayload {
  const place = error instanceof SpecwireError && error.code !== 'unreachable' ? error.place : undefined
  // The overlay turns a location into a link that opens the editor.
  const loc = place?.line ? { file: resolve(root, place.file), line: place.line, column: place.column ?? 1 } : undefined
  return { type: 'error', err: { message: error.message, stack: '', plugin: 'specwire', loc } }
}

/** The names that only one of the two has. They are few, so looking for them in every module takes little time. */
function gainedOrLost(before: RouteIndex, after: RouteIndex): RouteIndex {
  const has = (literal: string): boolean => before.has(literal) !== after.has(literal)
  return { ...after, has, literals: () => [...before.literals(), ...after.literals()].filter(has) }
}

/** Keeps the server's modules and the browser's overlay in step with the session. */
export function followInDev(server: ViteDevServer, session: Session): DevUpdates {
  const sources = new Map<string, string>()
  const routesFile = (): string => withSlashes(routesFileOf(session.options))
  let { options, error } = session
  let index = readIndex(routesFile())

  // With no client, Vite would keep the error for the first one, even if it is mended by then.
  const showError = (): void => {
    if (session.error && server.ws.clients.size > 0) server.ws.send(overlayFor(session.error, options.root))
  }
  server.ws.on('connection', showError)

  session.onRun(() => {
    const last = { options, error, index }
    ;({ options, error } = session)
    index = readIndex(routesFile())
    const environments = Object.values(server.environments)

    if (options !== last.options || (index && !last.index)) {
      for (const { moduleGraph } of environments) moduleGraph.invalidateAll()
    } else if (index && last.index && index !== last.index) {
      const changed = gainedOrLost(last.index, index)
      const differs = (code: string): boolean => namedOperations(code, changed).length > 0
      const stale = [standInId, ...[...sources].filter(([, code]) => differs(code)).map(([id]) => id)]
      for (const { moduleGraph } of environments) {
        const modules = [
          ...stale.map((id) => moduleGraph.getModuleById(id)),
          ...(moduleGraph.getModulesByFile(routesFile()) ?? []),
        ]
        for (const module of modules) if (module) moduleGraph.invalidateModule(module)
      }
    } else if (error || !last.error) return showError()

    // Clients hold the old table, so nothing less than a reload replaces it. A reload also closes the overlay.
    for (const { hot } of environments) hot.send({ type: 'full-reload' })
  })

  return {
    scanned: (id, code) => void sources.set(id, code),
    handles({ type, file, modules }, { hot }) {
      // A hot update would stamp the table's URL, and the browser's cached client would keep a second copy.
      if (relative(file, routesFile()) === '') return true
      if (!(type === 'delete' ? mayBeGenerated : isGenerated)(file, routesFile())) return false
      // Vite clears the terminal to announce an update, and the run's warnings and changes with it.
      if (modules.length > 0) hot.send({ type: 'full-reload' })
      return true
    },
  }
}
