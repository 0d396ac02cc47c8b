import { join } from 'node:path'
import { shownPath } from '../../../project.ts'
import { linesToPaste, newConfig } from '../bundlers.ts'
import type { Project } from '../detect.ts'
import { type ConfigEdit, editConfig } from '../edit-config.ts'
import type { InlineOptions } from '../inline-options.ts'
import { readText } from '../text-file.ts'
import type { Step } from './step.ts'

export function planPlugin({ root, bundler, configFiles, specifierOf }: Project): Step & { inline?: InlineOptions } {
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
  if (result.outcome === 'present') return { inline: result.inline }
  if (configs.length > 1) {
    const names = configFiles.map((file) => shownPath(root, file)).join(', ')
    const lines = toPaste(before.includes('module.exports'))
    return { byHand: [`There are several configs (${names}). Each needs these lines:`, ...lines] }
  }
  if (result.outcome === 'edited') return { edit: { path, before, after: result.text } }
  const reason = `${shownPath(root, path)} is left alone, since ${result.reason}. Add these lines:`
  return { byHand: [reason, ...toPaste(result.commonJs)] }
}
