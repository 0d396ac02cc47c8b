import { readFileSync, statSync } from 'node:fs'
import { type RouteIndex, readRouteIndex } from '@specwire/generator'

const known = new Map<string, { stamp: string; index: RouteIndex }>()

/** The index of routes.mjs as it is on disk now, since another process may write it. Undefined while it is missing. */
export function readIndex(routesFile: string): RouteIndex | undefined {
  const stats = statSync(routesFile, { throwIfNoEntry: false })
  if (!stats) return undefined
  const stamp = `${stats.ino} ${stats.size} ${stats.ctimeMs}`
  const last = known.get(routesFile)
  if (last?.stamp === stamp) return last.index
  const index = readRouteIndex(readFileSync(routesFile, 'utf8'))
  known.set(routesFile, { stamp, index })
  return index
}
