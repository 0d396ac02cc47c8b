import { accessSync, constants } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { createGenerator, formatWarnings, generatedMark } from '@specwire/generator'
import { resolveCommand } from 'package-manager-detector/commands'
import { type ExitCode, fine, found, UsageError } from '../../exit.ts'
import { shownPath } from '../../project.ts'
import { count, type Terminal } from '../../terminal.ts'
import { detectProject, type Project } from '../init/detect.ts'
import { hidesPaths } from '../init/inline-options.ts'
import { indented, showParagraph } from '../init/report.ts'
import { planPlugin } from '../init/steps/plugin.ts'
import type { Edit } from '../init/steps/step.ts'
import { unrecoverable } from './git.ts'
import { checkNames, planOptions } from './options.ts'
import type { Finding, Plan } from './plan.ts'
import { findingLines, showDiff } from './report.ts'
import { rewriteFiles } from './rewrite.ts'
import type { Context } from './rules/context.ts'
import { findClients } from './rules/find-clients.ts'
import { planMigration } from './rules/index.ts'
import { projectFiles } from './source/files.ts'
import { createFollower } from './source/follow.ts'
import { createGraph, type Graph } from './source/graph.ts'
import { type Module, parseModule, readSource, writeSource } from './source/module.ts'
import { createResolver } from './source/resolve.ts'

export interface MigrateFlags {
  dryRun?: boolean
  force?: boolean
}

function readProject(root: string): { graph: Graph; skipped: Finding[] } {
  const files = projectFiles(root)
  const skipped: Finding[] = []
  const modules = files
    .filter((path) => basename(path) !== 'package.json')
    .flatMap((path): Module[] => {
      let text = ''
      try {
        text = readSource(path)
        // Of our own output, only the file of `paths` says anything about the app.
        return text.includes(generatedMark) && !/\bexport (interface|type) paths\b/.test(text)
          ? []
          : [parseModule(path, text)]
      } catch (error) {
        const { message, pos = 0 } = error as Error & { pos?: number }
        const reason = message.replace(/\.? \(\d+:\d+\)$/, '')
        skipped.push({
          module: { path, text },
          offset: pos,
          message: `The file was skipped (${reason}). Move its calls by hand.`,
        })
        return []
      }
    })
  return { graph: createGraph(modules, createResolver(root, files)), skipped }
}

function checkSafe(sources: Edit[], all: Edit[], root: string, force: boolean): void {
  const atRisk = force
    ? []
    : unrecoverable(
        root,
        sources.map(({ path }) => path),
      )
  if (atRisk.length > 0) {
    const names = atRisk.slice(0, 5).map((path) => shownPath(root, path))
    throw new UsageError(
      `Nothing was changed, since git could not bring back ${count(atRisk.length, 'file')}: ` +
        `${names.join(', ')}${atRisk.length > names.length ? ', ...' : ''}. Commit first, or pass --force.`,
    )
  }
  for (const { path, before } of all) {
    try {
      accessSync(before ? path : dirname(path), constants.W_OK)
    } catch {
      throw new UsageError(`${shownPath(root, path)} cannot be written, so nothing was changed. Check its permissions.`)
    }
  }
}

function nextSteps(
  { packageManager, dependencies, isGitInstall }: Project,
  { imports }: Plan,
  hasPlugin: boolean,
): string[] {
  const needed = new Set(imports.flatMap(({ from }) => /^@specwire\/[\w-]+/.exec(from) ?? []))
  const missing = isGitInstall ? [] : [...needed].filter((name) => !dependencies.has(name)).sort()
  const install = missing.length > 0 ? resolveCommand(packageManager.agent, 'add', missing) : undefined
  return [
    ...(install ? [[install.command, ...install.args].join(' ')] : []),
    ...(hasPlugin ? [] : ['npx specwire init    # keeps the generated files up to date']),
  ]
}

export async function migrate(
  word: string | undefined,
  { dryRun = false, force = false }: MigrateFlags,
  terminal: Terminal,
): Promise<ExitCode> {
  const project = await detectProject(terminal.cwd, 'migrate')
  const { root, specifierOf } = project
  terminal.progress('Reading the sources...')
  const { graph, skipped } = readProject(root)
  const isInUse = graph.links.some(({ specifier, name }) => specifier === specifierOf('fetch') && name === 'createApi')
  const mentionsOld = [...graph.modules.values()].some(({ text }) => /["']openapi-(fetch|react-query)["']/.test(text))
  if (!isInUse && !mentionsOld && skipped.length === 0) {
    terminal.print('No file here imports openapi-fetch, so nothing needs to change.')
    return fine
  }

  const { inline } = planPlugin(project)
  if (inline && (hidesPaths(inline) || inline.computed.includes('convertCase')))
    throw new UsageError("The plugin's options are computed. Move them to specwire.config.ts, and run this again.")
  const { options, apis, edit: config } = await planOptions(word, project, inline?.values ?? {}, isInUse)
  const routesFile = inline ? undefined : join(options.tempDir, 'routes.mjs')
  const context: Context = { graph, follower: createFollower(graph), apis, specifierOf, routesFile, inits: new Set() }
  const plan = planMigration(findClients(context), context)
  const sources = rewriteFiles(plan, root)
  // The config file is only added to, so nothing in it can be lost.
  const edits = sources.length > 0 && config ? [config, ...sources] : sources
  if (edits.length > 0) checkNames(apis)

  if (dryRun) for (const edit of edits) showDiff(edit, terminal)
  else if (edits.length > 0) {
    checkSafe(sources, edits, root, force)
    terminal.progress('Generating...')
    const generation = inline?.computed.length ? undefined : await createGenerator(options).run()
    for (const line of formatWarnings(generation?.warnings ?? [])) terminal.warn(line)
    for (const { path, before, after } of edits) writeSource(path, after, before === '')
  }

  const left = findingLines([...skipped, ...plan.findings], dryRun ? [] : sources, root)
  const done = [...plan.calls.values()].filter(Boolean).length
  const calls = `${done} of ${count(plan.calls.size, 'call')} need${done === 1 ? 's' : ''} no more work`
  if (edits.length === 0) terminal.print('Nothing was changed.')
  else terminal.print(`${dryRun ? '\nWould change' : 'Changed'} ${count(edits.length, 'file')}. ${calls}.`)
  const steps = dryRun || edits.length === 0 ? [] : nextSteps(project, plan, inline !== undefined)
  if (steps.length > 0) showParagraph(['Run, and then check types and test:', ...indented(steps)], terminal, 'To do')
  if (left.length === 0) return fine
  showParagraph(
    [`${count(left.length, 'place')} to see to by hand. Keep this list: a later run finds only some.`],
    terminal,
    'To do',
  )
  for (const line of left) terminal.print(line)
  return found
}
