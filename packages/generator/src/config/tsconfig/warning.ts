import { relative } from 'node:path'
import { printable } from '../../problems/problem.ts'
import { findTsconfigs } from './find.ts'
import { appTsconfig, type Folders, includePattern, includesTypes, slashed } from './includes.ts'
import type { Tsconfig } from './read.ts'
import { belongsToTool, includeObstacle, referenceFile } from './remedy.ts'

function adviceFor(app: Tsconfig, folders: Folders): string {
  const shown = (path: string): string => slashed(relative(folders.root, path))
  const obstacle = includeObstacle(app, folders)
  const pattern = JSON.stringify(includePattern(app.path, folders.tempDir))
  if (!obstacle) return `Add ${pattern} to "include" in ${shown(app.path)}, or run \`specwire init\`.`
  const reference = referenceFile(app, folders)
  const cause = `${shown(app.path)} ${obstacle}.`
  return reference
    ? `${cause} Save the line \`${reference.line}\` as ${shown(reference.path)}, or run \`specwire init\`.`
    : `${cause} Have it take in ${pattern}.`
}

/** What to tell a project whose tsconfig leaves the generated types out. A project with no tsconfig is told nothing. */
export function tsconfigWarning(folders: Folders): string | undefined {
  const configs = findTsconfigs(folders.root)
  const app = appTsconfig(configs, folders.root)
  // A config that cannot be read, such as one whose base a framework has yet to write, may well include them.
  if (!app || configs.some(({ config }) => !config)) return undefined
  // A framework that writes the whole config, as Nuxt does, has ways of its own to register types.
  if (belongsToTool(app.path, folders.root)) return undefined
  const lists = ({ config }: Tsconfig): boolean => Boolean(config?.include ?? config?.files)
  if (configs.some((other) => (other === app || lists(other)) && includesTypes(other, folders))) return undefined
  return printable(
    `No tsconfig includes the generated types, so every call is typed as any. ${adviceFor(app, folders)}`,
  )
}
