import { existsSync } from 'node:fs'
import { readIndex } from './read-index.ts'
import { literalsIn, tableQuery } from './specifier.ts'

const noTable = `export default ${JSON.stringify({
  servers: [],
  hint: "Nothing has been generated yet. The dev server's terminal says why.",
})}\n`

/** What stands in for the client's stub. `specifier` leads from there to routes.mjs. */
export function standIn(routesFile: string, specifier: string, bundle: 'used' | 'all'): string {
  if (!existsSync(routesFile)) return noTable
  return `export { default, add } from ${JSON.stringify(specifier + (bundle === 'used' ? tableQuery : ''))}\n`
}

/** The code of routes.mjs under the query of `id`: the empty table, or a module that adds some routes to it. */
export function sliceRoutes(routesFile: string, id: string, table: string = `./routes.mjs${tableQuery}`): string {
  const index = readIndex(routesFile)
  if (!index) return noTable
  const literals = literalsIn(id)
  return literals ? index.register(literals, table, '.') : index.emptyTable('.')
}
