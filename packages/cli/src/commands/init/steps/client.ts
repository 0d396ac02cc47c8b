import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Api, generatedMark, type ResolvedOptions } from '@specwire/generator'
import { findTsconfigs } from '@specwire/generator/tsconfig'
import { shownPath } from '../../../project.ts'
import type { Project } from '../detect.ts'
import { clientCode } from '../first-call.ts'
import { sourcesBelow } from '../project-files.ts'
import type { Step } from './step.ts'

/** The lines that make a client, for a file in `folder`. */
export function clientLines(project: Project, { tempDir }: ResolvedOptions, api: Api, folder: string): string[] {
  const routesFile = shownPath(folder, join(tempDir, 'routes.mjs')).replace(/^(?!\.\.\/)/, './')
  const { code, comment } = clientCode(api, !project.bundler)
  return [
    `import { createApi } from '${project.specifierOf('fetch')}'`,
    ...(project.bundler ? [] : [`import routes from '${routesFile}'`]),
    '',
    comment,
    `export const api = ${code}`,
  ]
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

/** Where no plugin delivers the routes, writes the module that passes them to the client. */
export function planClient(project: Project, options: ResolvedOptions, api: Api): Step {
  if (project.bundler) return {}
  const { root } = project
  const sources = sourcesBelow(root).map((path) => readFileSync(join(root, path), 'utf8'))
  const own = sources.filter((text) => !text.startsWith(generatedMark))
  if (own.some((text) => /specwire\/fetch["']/.test(text))) return {}

  const folder = existsSync(join(root, 'src')) ? join(root, 'src') : root
  // A new api.ts would also hide a folder of that name from imports.
  const taken = new Set(readdirSync(folder).map((name) => name.replace(/\.[cm]?[jt]sx?$/, '').toLowerCase()))
  const name = ['api', 'api-client', 'specwire-client'].find((one) => !taken.has(one))
  if (!name) return {}
  const lines = inStyleOf(own, clientLines(project, options, api, folder))
  return {
    edit: { path: join(folder, `${name}.${extensionFor(project)}`), before: '', after: `${lines.join('\n')}\n` },
  }
}
