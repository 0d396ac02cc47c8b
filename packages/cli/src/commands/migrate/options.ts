// The document that the app's types came from, and the options under which its names and types stay.
import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { type Api, findSources, loadApi, type Options, type ResolvedOptions, resolveOptions } from '@specwire/generator'
import { parse } from 'jsonc-parser'
import { UsageError } from '../../exit.ts'
import type { Project } from '../init/detect.ts'
import { appendJson, parseObject } from '../init/json-text.ts'
import { knownSources, planDocument } from '../init/steps/document.ts'
import type { Edit } from '../init/steps/step.ts'
import { readText } from '../init/text-file.ts'
import { prependMembers, quoted } from './layout.ts'
import { applyEdits, createPlan } from './plan.ts'
import { createGraph } from './source/graph.ts'
import { parseModule } from './source/module.ts'
import { child, children, is, isCall, propertyOf } from './source/syntax.ts'

/** The arguments of each script that writes the file of `paths`. */
function typeCommands(root: string): string[] {
  const { scripts = {} } = parse(readText(join(root, 'package.json'))?.replace(/^\ufeff/, '') ?? '') ?? {}
  const commands = Object.values(scripts).join('\n')
  return [...commands.matchAll(/\b(?:openapi-typescript(?:@\S+)?|specwire types)\s([^&|;\n]*)/g)].map(
    ([, rest = '']) => rest,
  )
}

function documentsNamed(root: string): string[] {
  const words = typeCommands(root).flatMap((command) => command.replace(/["']/g, '').split(/\s+/))
  return [...new Set(words.filter((word) => /\.(json|ya?ml)$/.test(word) && !/redocly/.test(word)))].filter((word) =>
    existsSync(resolve(root, word)),
  )
}

function withOptions(path: string, before: string, added: Options): string | undefined {
  const entries = Object.entries(added)
  if (path.endsWith('.json')) {
    return entries.reduce<string | undefined>((text, [name, value]) => {
      const root = text === undefined ? undefined : parseObject(text)
      if (!root || text === undefined || text.includes(`"${name}"`)) return undefined
      return appendJson(text, root, `"${name}": ${JSON.stringify(value)}`)
    }, before)
  }
  const module = parseModule(path, before)
  const statement = children(module.program, 'body').find((each) => is(each, 'ExportDefaultDeclaration'))
  const exported = child(statement, 'declaration')
  const object = exported && createGraph([module], () => undefined).declaredAs(exported)
  if (!object || isCall(object) || !is(object, 'ObjectExpression')) return undefined
  if (
    entries.some(([name]) => propertyOf(object, name)) ||
    children(object, 'properties').some((each) => is(each, 'SpreadElement'))
  )
    return undefined
  const plan = createPlan()
  const literal = (value: unknown): string =>
    typeof value === 'string' ? quoted(module, value) : JSON.stringify(value)
  prependMembers(
    plan,
    object,
    entries.map(([name, value]) => `${name}: ${literal(value)}`),
  )
  return applyEdits(before, plan.edits)
}

function configEdit({ root, indent }: Project, configFile: string | undefined, added: Options): Edit | undefined {
  if (Object.keys(added).length === 0) return undefined
  if (!configFile)
    return { path: join(root, 'specwire.config.json'), before: '', after: `${JSON.stringify(added, null, indent)}\n` }
  const before = readText(configFile)
  const after = before && withOptions(configFile, before, added)
  if (before && after) return { path: configFile, before, after }
  throw new UsageError(
    `Nothing was changed. Set ${JSON.stringify(added)} in ${basename(configFile)}, and run \`specwire migrate\` again.`,
  )
}

const loadApis = (options: ResolvedOptions): Promise<Api[]> =>
  Promise.all(findSources(options).map(async (source) => (await loadApi(source, options)).api))

export interface Setup {
  options: ResolvedOptions
  apis: Api[]
  /** That of the config file. */
  edit?: Edit
}

/** `isInUse` says that the app has Specwire calls already, whose names and types must stay too. */
export async function planOptions(
  word: string | undefined,
  project: Project,
  inline: Options,
  isInUse: boolean,
): Promise<Setup> {
  const configured = await resolveOptions(inline, project.root)
  const scripted = word === undefined && knownSources(configured).length === 0 ? documentsNamed(project.root) : []
  const openapiFile =
    scripted.length > 1 ? scripted : planDocument(word ?? scripted[0], project, configured, 'migrate').openapiFile
  const added: Options = openapiFile === undefined ? {} : { openapiFile }
  if (!isInUse) {
    if (configured.convertCase !== 'maintain') added.convertCase = 'maintain'
    const hasOptionalDefaults = typeCommands(project.root).some((command) =>
      /--no-default-non-nullable|--default-?non-?nullable[= ]false/i.test(command),
    )
    if (hasOptionalDefaults && configured.responseDefaultNonNullable) added.responseDefaultNonNullable = false
  }
  const overridden = Object.keys(added).find((name) => name in inline)
  if (overridden)
    throw new UsageError(`Nothing was changed. Remove ${overridden} from the plugin's options, and run this again.`)
  const options = await resolveOptions({ ...inline, ...added }, project.root)
  return { options, apis: await loadApis(options), edit: configEdit(project, configured.configFile, added) }
}

/** The rewritten calls spell parameters as the document does. */
export function checkNames(apis: Api[]): void {
  const renamed = apis
    .flatMap(({ operations }) => operations.flatMap(({ parameters }) => parameters))
    .find(({ name, key }) => name !== key)
  if (!renamed) return
  throw new UsageError(
    `Nothing was changed: Specwire calls here write ${renamed.key}, and openapi-fetch calls ${renamed.name}. ` +
      "Set convertCase: 'maintain', correct the former, and run this again.",
  )
}
