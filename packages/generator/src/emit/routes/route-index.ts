import { quote } from '../syntax/literal.ts'
import { importsIn } from './code.ts'

/** Cuts routes.mjs into the modules that ship only some routes. */
export interface RouteIndex {
  /** Whether a string is an operation's name or path on any server. */
  has(literal: string): boolean
  /** Every string that `has` knows. */
  literals(): string[]
  /**
   * A module with every server and no routes. Its table is the local `table`, and also its default export.
   * With `restSpecifier`, the table can load that module, whose `fill(table)` adds all routes.
   */
  emptyTable(tempDirSpecifier: string, restSpecifier?: string): string
  /** A module that adds the routes that these strings name to the empty table, or replaces them. */
  register(literals: string[], tableSpecifier: string, tempDirSpecifier: string): string
}

const text = String.raw`("(?:[^"\\]|\\.)*")`
const routeLine = new RegExp(String.raw`^add\(\d+,\{name:${text},method:${text},path:${text}`)
const importLine = new RegExp(String.raw`^(import \{ \S+ as (\$\w+) \} from )${text}`)

const tableEnd = /^\] \}$/m
const eventsLine = /^export \{ \w+ as readEvents \}.*$/m

/** The frame of routes.mjs, with what a table that lacks routes says and does about a miss. */
function emptyTable(frame: string, restSpecifier: string | undefined): string {
  if (!restSpecifier) return frame.replace(tableEnd, `], hint: "If its name is computed, set bundle: 'all'." }`)
  const hint = quote("Await api.loadRoute(method, name) first, or set bundle: 'all'.")
  const lazyEvents = `const rest = () => import(${quote(restSpecifier)})
export async function* readEvents(request, response, broken, malformed) {
  yield* (await rest().catch(broken)).readEvents(request, response, broken, malformed)
}`
  return frame
    .replace(eventsLine, () => lazyEvents)
    .replace(tableEnd, `], hint: ${hint}, load: () => rest().then((rest) => rest.fill(table)) }`)
}

export function readRouteIndex(routesText: string): RouteIndex {
  const routes = new Map<string, string[]>()
  const imports = new Map<string, { start: string; file: string }>()
  const frame: string[] = []

  for (const line of routesText.split(/\r?\n/)) {
    const [, name, , path] = routeLine.exec(line) ?? []
    const [, start, local, file] = importLine.exec(line) ?? []
    if (name && path) {
      for (const literal of [JSON.parse(name), JSON.parse(path)])
        routes.set(literal, [...(routes.get(literal) ?? []), line])
    } else if (start && local && file) imports.set(local, { start, file: JSON.parse(file) })
    else frame.push(line)
  }

  return {
    has: (literal) => routes.has(literal),
    literals: () => [...routes.keys()],
    emptyTable: (_, rest) => emptyTable(frame.join('\n'), rest),
    register(literals, tableSpecifier, tempDirSpecifier) {
      const lines = [...new Set(literals.flatMap((literal) => routes.get(literal) ?? []))]
      const head = [...new Set(lines.flatMap(importsIn))].flatMap((local) => {
        const found = imports.get(local)
        return found ? [found.start + quote(tempDirSpecifier.replace(/\/$/, '') + found.file.slice(1))] : []
      })
      return `${[`import { add } from ${quote(tableSpecifier)}`, ...head, ...lines].join('\n')}\n`
    },
  }
}
