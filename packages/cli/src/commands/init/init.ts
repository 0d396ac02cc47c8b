import { accessSync, constants, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { createGenerator, findSources, formatWarnings, loadApi, printable } from '@specwire/generator'
import { tsconfigWarning } from '@specwire/generator/tsconfig'
import { type ExitCode, fine, UsageError } from '../../exit.ts'
import { projectOptions, shownPath, sourceNamed } from '../../project.ts'
import { count, type Terminal } from '../../terminal.ts'
import { detectProject } from './detect.ts'
import { firstCall } from './first-call.ts'
import { type Edit, planBundler, planDocument, planTsconfig } from './plan.ts'
import { changedLines } from './splice.ts'

export interface InitFlags {
  dryRun?: boolean
}

function checkWritable({ path, before }: Edit, root: string): void {
  try {
    accessSync(before ? path : dirname(path), constants.W_OK)
  } catch {
    throw new UsageError(`${shownPath(root, path)} cannot be written, so nothing was changed. Check its permissions.`)
  }
}

function show({ path, before, after }: Edit, dryRun: boolean, terminal: Terminal): void {
  const verb = dryRun ? (before ? 'Would change' : 'Would create') : before ? 'Changed' : 'Created'
  terminal.print(`\n${verb} ${terminal.paint('bold', shownPath(terminal.cwd, path))}`)
  for (const line of changedLines(before, after))
    terminal.print(
      `  ${terminal.paint(line.startsWith('+') ? 'green' : 'red', printable(line.replaceAll('\t', '  ')))}`,
    )
}

export async function init(
  word: string | undefined,
  { dryRun = false }: InitFlags,
  terminal: Terminal,
): Promise<ExitCode> {
  const project = await detectProject(terminal.cwd)
  const plugin = planBundler(project)
  if (plugin.hasOwnPaths) {
    terminal.print(
      `The plugin is already in ${shownPath(project.root, project.configFiles[0] ?? '')}, with paths of its own. Nothing was changed.`,
    )
    return fine
  }
  const configured = await projectOptions(terminal, [])
  const document = planDocument(word, configured)
  const options = { ...configured, openapiFile: document.openapiFile ?? configured.openapiFile }
  const tsconfig = planTsconfig(options)
  const edits = [document, plugin, tsconfig].flatMap(({ edit }) => edit ?? [])
  for (const edit of edits) checkWritable(edit, options.root)

  // A document that cannot be used stops everything before a file of the user's is touched.
  terminal.progress('Reading the document...')
  const generation = dryRun ? undefined : await createGenerator(options).run()
  const api = (await generation?.apis())?.[0] ?? (await loadApi(sourceNamed(undefined, options), options)).api
  const names = findSources(options).map(({ name }) => name)
  const found = [
    project.bundler?.name ?? 'no bundler',
    project.packageManager,
    `${names.join(', ')} (${count(api.operations.length, 'operation')})`,
  ]
  terminal.print(printable(`Found ${found.join(', ')}.`))
  for (const line of formatWarnings(generation?.warnings ?? [])) terminal.warn(line)

  for (const edit of edits) {
    if (!dryRun) writeFileSync(edit.path, edit.after)
    show(edit, dryRun, terminal)
  }
  const folder = shownPath(options.root, options.tempDir)
  if (generation?.changed.length) terminal.print(`\nGenerated the types and routes in ${folder}.`)
  else if (edits.length === 0) terminal.print('Nothing needs to change.')

  const installs = project.installs.map((command) => `  ${command}`)
  // An `exclude` can still keep the types out.
  const stillLeftOut = !dryRun && !tsconfig.byHand && tsconfigWarning(options)
  const chores = [
    installs.length > 0 ? ['Install what is missing:', ...installs] : undefined,
    document.byHand,
    plugin.byHand,
    tsconfig.byHand,
    stillLeftOut ? [`The tsconfig still leaves ${folder} out. Take it out of "exclude".`] : undefined,
  ]
  for (const lines of chores)
    if (lines) terminal.print(`\n${terminal.paint('yellow', 'To do:')} ${lines.map(printable).join('\n')}`)

  const call = firstCall(api, project.specifierOf('fetch'), project.bundler ? undefined : `./${folder}/routes.mjs`)
  if (call.length > 0)
    terminal.print(`\nYour first call:\n\n${call.map((line) => line && `  ${printable(line)}`).join('\n')}`)
  return fine
}
