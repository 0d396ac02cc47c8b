import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { type Api, generatedMark, type ResolvedOptions } from '@specwire/generator'
import { findTsconfigs } from '@specwire/generator/tsconfig'
import { shownPath } from '../../../project.ts'
import type { Project } from '../detect.ts'
import { clientCode } from '../first-call.ts'
import { sourcesBelow } from '../project-files.ts'
import type { Step } from './step.ts'

const importPath = (folder: string, file: string): string => shownPath(folder, file).replace(/^(?!\.\.\/)/, './')

/** The lines that make a client, for a file in `folder`. */
export function clientLines(project: Project, { tempDir }: ResolvedOptions, api: Api, folder: string): string[] {
  const routesFile = importPath(folder, join(tempDir, 'routes.mjs'))
  const { code, comment } = clientCode(api, !project.bundler)
  return [
    `import { createApi } from '${project.specifierOf('fetch')}'`,
    ...(project.bundler ? [] : [`import routes from '${routesFile}'`]),
    '',
    comment,
    `export const api = ${code}`,
  ]
}

/** A bundler of declarations keeps only what is exported, and a library's users need the generated types. */
function typeExport(tempDir: string, folder: string): string[] {
  return ['', `export type * from '${importPath(folder, join(tempDir, 'api.js'))}'`]
}

function extensionFor({ root, isModule, framework }: Project): string {
  if (findTsconfigs(root).some(({ path }) => !path.endsWith('jsconfig.json'))) return 'ts'
  return isModule || framework ? 'js' : 'mjs'
}

/** With the quotes and semicolons of the first import among the user's own sources. */
function inStyleOf(sources: string[], lines: string[]): string[] {
  const imports = /^import .* from (["']).*\1(;?)/m
  const [, quote = "'", semicolon = ''] = imports.exec(sources.find((text) => imports.test(text)) ?? '') ?? []
  return lines.map((line) => (/^(import|export) /.test(line) ? line.replaceAll("'", quote) + semicolon : line))
}

function askForRoutes(client: string, { root, tempDir }: ResolvedOptions): Step {
  const routesFile = importPath(dirname(join(root, client)), join(tempDir, 'routes.mjs'))
  return {
    byHand: [
      `No plugin delivers the routes here. Pass them to the client in ${client}:`,
      `  import routes from '${routesFile}'`,
      '  createApi({ routes })',
    ],
  }
}

interface Source {
  path: string
  text: string
}

const ownSources = (root: string): Source[] =>
  sourcesBelow(root)
    .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }))
    .filter(({ text }) => !text.startsWith(generatedMark))

const makesClient = ({ text }: Source): boolean => /specwire\/fetch["']/.test(text) && /\bcreateApi\s*[(<]/.test(text)

export const hasClient = ({ root }: Project): boolean => ownSources(root).some(makesClient)

/** Where no plugin delivers the routes, writes the module that passes them to the client. */
export function planClient(project: Project, options: ResolvedOptions, api: Api): Step {
  if (project.bundler) return {}
  const { root } = project
  const sources = ownSources(root)
  const clients = sources.filter(makesClient)
  if (clients.some(({ text }) => /\broutes\b/.test(text))) return {}
  if (clients[0]) return askForRoutes(clients[0].path, options)

  const folder = existsSync(join(root, 'src')) ? join(root, 'src') : root
  // A new api.ts would also hide a folder of that name from imports.
  const taken = new Set(readdirSync(folder).map((name) => name.replace(/\.[cm]?[jt]sx?$/, '').toLowerCase()))
  const name = ['api', 'api-client', 'specwire-client'].find((one) => !taken.has(one))
  if (!name) return {}
  const extension = extensionFor(project)
  const lines = inStyleOf(
    sources.map(({ text }) => text),
    [
      ...clientLines(project, options, api, folder),
      ...(project.isLibrary && extension === 'ts' ? typeExport(options.tempDir, folder) : []),
    ],
  )
  return {
    edit: { path: join(folder, `${name}.${extension}`), before: '', after: `${lines.join('\n')}\n` },
  }
}
