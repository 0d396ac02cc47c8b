import { existsSync } from 'node:fs'
import { readIndex } from './read-index.ts'
import { literalsIn, tableQuery } from './specifier.ts'

const noTable = `export default ${JSON.stringify({
  servers: [],
  hint: "Nothing has been generated yet. The dev server's terminal says why.",
})}\n`

/** What stands in for the client's stub. `specifier` leads from there to routes.mjs. */
export function standIn(routesFile: string, specifier: string, bundle: 'used' | 'all', mockOrigin?: string): string {
  if (!existsSync(routesFile)) return noTable
  const table = JSON.stringify(specifier + (bundle === 'used' ? tableQuery : ''))
  if (!mockOrigin) return `export { default, add } from ${table}\n`
  return `import table from ${table}
export { add } from ${table}
for (const server of table.servers) {
  server.fetch = (url, init) => {
    const { pathname, search } = new URL(url, globalThis.location?.href ?? 'http://localhost')
    return fetch(${JSON.stringify(`${mockOrigin}/`)} + encodeURIComponent(server.name) + pathname + search, init)
  }
}
export default table
`
}

/** The code of routes.mjs under the query of `id`: the empty table, or a module that adds some routes to it. */
export function sliceRoutes(routesFile: string, id: string, table: string = `./routes.mjs${tableQuery}`): string {
  const index = readIndex(routesFile)
  if (!index) return noTable
  const literals = literalsIn(id)
  return literals ? index.register(literals, table, '.') : index.emptyTable('.')
}
