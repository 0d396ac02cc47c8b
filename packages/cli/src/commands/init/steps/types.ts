import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { ResolvedOptions } from '@specwire/generator'
import { includeObstacle, otherSourceTsconfigs, referenceFile } from '@specwire/generator/internal'
import { appTsconfig, findTsconfigs, includePattern, includesTypes, type Tsconfig } from '@specwire/generator/tsconfig'
import { findNodeAtLocation } from 'jsonc-parser'
import { shownPath } from '../../../project.ts'
import type { Project } from '../detect.ts'
import { appendJson, parseObject } from '../json-text.ts'
import { readText } from '../text-file.ts'
import type { Edit, Step } from './step.ts'

const jsonList = (items: string[]): string => `[${items.map((item) => JSON.stringify(item)).join(', ')}]`

/** Adds a pattern to `include`, and keeps all that the config took in before. Undefined where that cannot be done. */
function includeEdit({ path, config }: Tsconfig, pattern: string): Edit | undefined {
  const before = readText(path) ?? ''
  const root = parseObject(before)
  if (!root) return undefined
  const own = findNodeAtLocation(root, ['include'])
  if (own)
    return own.type === 'array' ? { path, before, after: appendJson(before, own, JSON.stringify(pattern)) } : undefined
  // A new `include` takes the place of the inherited one, or of the default.
  const patterns = [...(config?.include ?? (config?.files ? [] : ['**/*'])), pattern]
  return { path, before, after: appendJson(before, root, `"include": ${jsonList(patterns)}`) }
}

/** An editor finds the types of a JavaScript project only through this file. */
function newJsconfig({ root, indent }: Project, tempDir: string): Edit {
  const path = join(root, 'jsconfig.json')
  const members = [
    '"compilerOptions": { "module": "preserve", "target": "esnext" }',
    `"include": ${jsonList(['**/*', includePattern(path, tempDir)])}`,
    `"exclude": ${jsonList(['node_modules', 'dist', 'build'])}`,
  ]
  return { path, before: '', after: `{\n${members.map((member) => indent + member).join(',\n')}\n}\n` }
}

function planWithoutTsconfig(project: Project, { root, tempDir }: ResolvedOptions): Step {
  const edit = newJsconfig(project, tempDir)
  if (!['tsconfig.json', 'jsconfig.json'].some((name) => existsSync(join(root, name)))) return { edit }
  const pattern = includePattern(edit.path, tempDir)
  return { byHand: [`Calls are still untyped: no tsconfig checks the app. Have one take in "${pattern}".`] }
}

function planTsconfig(app: Tsconfig, options: ResolvedOptions): Step {
  const { root, tempDir } = options
  if (includesTypes(app, options)) return {}

  const pattern = includePattern(app.path, tempDir)
  const obstacle = includeObstacle(app, options)
  const edit = obstacle ? undefined : includeEdit(app, pattern)
  if (edit) return { edit }
  const reference = referenceFile(app, options)
  if (reference && !existsSync(reference.path))
    return { edit: { path: reference.path, before: '', after: `${reference.line}\n` } }
  const cause = `Calls are still untyped: ${shownPath(root, app.path)} ${obstacle ?? 'cannot be edited safely'}.`
  return {
    byHand: reference
      ? [`${cause} Add this line to ${shownPath(root, reference.path)}:`, `  ${reference.line}`]
      : [`${cause} Have it take in this pattern:`, `  "${pattern}"`],
  }
}

/** Brings the generated types into the programs that check the app. */
export function planTypes(project: Project, options: ResolvedOptions): Step[] {
  if (project.framework?.setsItselfUp) return []
  const configs = findTsconfigs(options.root)
  const app = appTsconfig(configs, options.root)
  // Without a plugin the client imports the routes, whose declaration brings the types into any program.
  if (!project.bundler) return app ? [{ edit: planTsconfig(app, options).edit }] : []
  if (!app) return [planWithoutTsconfig(project, options)]
  const others = otherSourceTsconfigs(configs, app, options.root)
    .filter((other) => !includesTypes(other, options) && !includeObstacle(other, options))
    .map((other) => ({ edit: includeEdit(other, includePattern(other.path, options.tempDir)) }))
  return [planTsconfig(app, options), ...others]
}
