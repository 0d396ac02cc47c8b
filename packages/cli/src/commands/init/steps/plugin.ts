import { join, relative, resolve, sep } from 'node:path'
import { findSources, type ResolvedOptions } from '@specwire/generator'
import { shownPath } from '../../../project.ts'
import { linesToPaste, newConfig } from '../bundlers.ts'
import type { Project } from '../detect.ts'
import { type ConfigEdit, editConfig } from '../edit-config.ts'
import type { InlineOptions } from '../inline-options.ts'
import { readText } from '../text-file.ts'
import type { Step } from './step.ts'

export interface PluginStep extends Step {
  /** Set where the plugin is there already. */
  inline?: InlineOptions
  /** The bundler's root, where it is not the project's. */
  otherRoot?: string
}

/** The lines that tell a plugin under another root where the document and the output are. */
export function pathsFrom(otherRoot: string, options: ResolvedOptions): string[] {
  const from = (path: string): string => relative(resolve(options.root, otherRoot), path).replaceAll(sep, '/')
  const openapiFile = findSources(options).map(({ name, path, remote }) => ({ name, path: remote ? path : from(path) }))
  return ['Give the plugin these options:', `  ${JSON.stringify({ openapiFile, tempDir: from(options.tempDir) })}`]
}

/** The other configs that scripts run. One that builds on the main config has the plugin from there. */
export function planOtherConfigs({ root, bundler, configFiles, otherConfigFiles, specifierOf }: Project): Step {
  const lacking = otherConfigFiles.filter((path) => {
    const text = readText(path) ?? ''
    return !configFiles.includes(path) && !text.includes('specwire') && !text.includes(`/${bundler?.config}`)
  })
  if (!bundler?.entry || lacking.length === 0) return {}
  const isCommonJs = lacking.some((path) => readText(path)?.includes('module.exports'))
  const lines = linesToPaste(bundler, specifierOf(bundler.plugin), isCommonJs).map((line) => `  ${line}`)
  return {
    byHand: [
      `Calls find no route under ${lacking.map((path) => shownPath(root, path)).join(', ')}. Add these lines there:`,
      ...lines,
    ],
  }
}

export function planPlugin({ root, bundler, configFiles, specifierOf }: Project): PluginStep {
  if (!bundler) return {}
  const specifier = specifierOf(bundler.plugin)
  const toPaste = (commonJs: boolean): string[] => linesToPaste(bundler, specifier, commonJs).map((line) => `  ${line}`)
  const configs = configFiles.map((path) => {
    const before = readText(path)
    const result: ConfigEdit =
      before === undefined
        ? { outcome: 'unsafe', reason: 'it is not UTF-8', commonJs: false }
        : editConfig(before, bundler, specifier)
    return { path, before: before ?? '', result }
  })
  const config = configs.find(({ result }) => result.outcome !== 'present') ?? configs[0]
  if (!config)
    return { edit: { path: join(root, `${bundler.config}.mjs`), before: '', after: newConfig(bundler, specifier) } }

  const { path, before, result } = config
  if (result.outcome === 'present') return { inline: result.inline, otherRoot: result.root }
  if (configs.length > 1) {
    const names = configFiles.map((file) => shownPath(root, file)).join(', ')
    const lines = toPaste(before.includes('module.exports'))
    return { byHand: [`There are several configs (${names}). Each needs these lines:`, ...lines] }
  }
  if (result.outcome === 'edited') return { edit: { path, before, after: result.text } }
  const reason = `${shownPath(root, path)} is left alone, since ${result.reason}. Add these lines:`
  return { byHand: [reason, ...toPaste(result.commonJs)], otherRoot: result.root }
}
