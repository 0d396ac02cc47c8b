import { accessSync, constants } from 'node:fs'
import { dirname } from 'node:path'
import { createGenerator, findSources, formatWarnings, loadApi, printable, resolveOptions } from '@specwire/generator'
import { type ExitCode, fine, found, UsageError } from '../../exit.ts'
import { shownPath, sourceNamed } from '../../project.ts'
import { count, type Terminal } from '../../terminal.ts'
import { detectProject } from './detect.ts'
import { firstCall } from './first-call.ts'
import { hidesPaths, noInlineOptions, optionsThatShapeOutput } from './inline-options.ts'
import { missingInstalls } from './installs.ts'
import { indented, showEdit, showParagraph } from './report.ts'
import { clientLines, hasClient, planClient } from './steps/client.ts'
import { planDeployment, planOutsideDocuments } from './steps/deployment.ts'
import { planDocument } from './steps/document.ts'
import { pathsFrom, planOtherConfigs, planPlugin } from './steps/plugin.ts'
import { planPrettier } from './steps/prettier.ts'
import { planScripts } from './steps/scripts.ts'
import type { Step } from './steps/step.ts'
import { planTypes } from './steps/types.ts'
import { writeText } from './text-file.ts'

export interface InitFlags {
  dryRun?: boolean
}

function checkWritable({ edit }: Step, root: string): void {
  if (!edit) return
  const { path, before } = edit
  try {
    accessSync(before ? path : dirname(path), constants.W_OK)
  } catch {
    throw new UsageError(`${shownPath(root, path)} cannot be written, so nothing was changed. Check its permissions.`)
  }
}

export async function init(
  word: string | undefined,
  { dryRun = false }: InitFlags,
  terminal: Terminal,
): Promise<ExitCode> {
  const project = await detectProject(terminal.cwd)
  const { inline = noInlineOptions, otherRoot, ...plugin } = planPlugin(project)
  const isUnderOtherRoot = otherRoot !== undefined && !plugin.byHand
  if (hidesPaths(inline) || isUnderOtherRoot) {
    const config = shownPath(project.root, project.configFiles[0] ?? '')
    const [obstacle, remedy] = isUnderOtherRoot
      ? ['under another root', `See that its openapiFile and tempDir start at ${printable(otherRoot)}.`]
      : ['with computed options', 'Move them to specwire.config.ts, and run `specwire init` again.']
    terminal.print(`The plugin is already in ${config}, ${obstacle}. Nothing was changed or checked.`)
    showParagraph([remedy], terminal, 'To do')
    return found
  }
  const configured = await resolveOptions(inline.values, project.root)
  const document = planDocument(word, project, configured)
  const options = { ...configured, openapiFile: document.openapiFile ?? configured.openapiFile }
  if (otherRoot !== undefined) plugin.byHand?.push(...pathsFrom(otherRoot, options))

  const scripts = planScripts(project, optionsThatShapeOutput(inline))
  const steps: Step[] = [
    document,
    plugin,
    planOtherConfigs(project),
    ...planTypes(project, options),
    scripts,
    planPrettier(project, options),
    planDeployment(project, options),
    planOutsideDocuments(options),
  ]
  for (const step of steps) checkWritable(step, project.root)

  // A document that cannot be used stops everything before a file of the user's is touched.
  terminal.progress('Reading the document...')
  // Output that lacks a computed option would replace the plugin's, which has it.
  const generation = dryRun || inline.computed.length > 0 ? undefined : await createGenerator(options).run()
  const api = (await generation?.apis())?.[0] ?? (await loadApi(sourceNamed(undefined, options), options)).api
  const client = planClient(project, options, api)
  checkWritable(client, project.root)
  steps.push(client)
  const edits = steps.flatMap(({ edit }) => edit ?? [])

  const names = findSources(options).map(({ name }) => name)
  const documents = `${names.join(', ')} (${count(api.operations.length, 'operation')})`
  terminal.print(printable(`Found ${project.name}, ${project.packageManager.name}, ${documents}.`))
  for (const line of formatWarnings(generation?.warnings ?? [])) terminal.warn(line)
  for (const edit of edits) {
    if (!dryRun) writeText(edit.path, edit.after)
    showEdit(edit, dryRun, terminal)
  }

  const chores = steps.flatMap(({ byHand }) => (byHand ? [byHand] : []))
  if (generation?.changed.length)
    terminal.print(`\nGenerated the types and routes in ${shownPath(options.root, options.tempDir)}.`)
  else if (edits.length + chores.length === 0) terminal.print('Nothing needs to change.')
  const installs = missingInstalls(project, scripts.callsCommand)
  if (installs.length > 0) showParagraph(['Install what is missing:', ...indented(installs)], terminal, 'To do')
  for (const { note } of steps) if (note) showParagraph(note, terminal, 'Note')
  for (const lines of chores) showParagraph(lines, terminal, 'To do')
  if (chores.length > 0) {
    terminal.print(`\n${terminal.paint('red', 'The set-up is not finished.')} Calls are not ready until that is done.`)
    return found
  }

  // An app that has a client needs no second one.
  if (!client.edit && hasClient(project)) return fine
  const call = firstCall(api)
  const setUp = client.edit
    ? [`// \`api\` is exported by ${shownPath(project.root, client.edit.path)}`]
    : clientLines(project, options, api, project.root)
  if (call) showParagraph(['Your first call:', '', ...indented([...setUp, call])], terminal)
  return fine
}
