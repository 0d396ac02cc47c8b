import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { findNodeAtLocation, getNodeValue, type Node } from 'jsonc-parser'
import type { Project } from '../detect.ts'
import { appendJson, parseObject } from '../json-text.ts'
import {
  generates,
  keepsRunning,
  needsOutput,
  type PluginReach,
  type Scripts,
  wrapperPosition,
} from '../script-kinds.ts'
import { insert } from '../splice.ts'
import { readText } from '../text-file.ts'
import type { Step } from './step.ts'

const generate = 'specwire generate'
const watch = `${generate} --watch`

function scriptsIn(text: string): { list?: Node; scripts: Scripts } {
  const root = parseObject(text)
  const list = root && findNodeAtLocation(root, ['scripts'])
  if (list?.type !== 'object') return { scripts: {} }
  const entries = Object.entries(getNodeValue(list)).map(([name, command]) => [name, String(command)])
  return { list, scripts: Object.fromEntries(entries) }
}

/** Vitest reads Vite's config only where it has none of its own, or builds on that one. */
function pluginReach({ root, bundler }: Project): PluginReach {
  const inBundler = bundler !== undefined
  const isVite = bundler?.config === 'vite.config'
  const own = readdirSync(root).find((name) => /^vitest\.config\.[cm]?[jt]s$/.test(name))
  if (!own) return { inBundler, inVitest: isVite }
  const text = readText(join(root, own)) ?? ''
  const buildsOnVite = isVite && /["']\.\/vite\.config\b/.test(text)
  return { inBundler, inVitest: buildsOnVite || /specwire\/vite-plugin["']/.test(text) }
}

/** The script itself changes, since pnpm and Yarn may not run a `pre` script. */
function withGeneration(name: string, command: string, plugin: PluginReach): string {
  const wrapAt = !plugin.inBundler && keepsRunning(name, command) ? wrapperPosition(command) : undefined
  if (wrapAt !== undefined) return insert(command, wrapAt, `${watch} --run `)
  return needsOutput(name, command, plugin) ? `${generate} && ${command}` : command
}

function withScript(text: string, name: string, command: string): string {
  const member = `${JSON.stringify(name)}: ${JSON.stringify(command)}`
  const { list } = scriptsIn(text)
  const root = parseObject(text)
  if (!list) return root ? appendJson(text, root, `"scripts": { ${member} }`) : text
  const value = findNodeAtLocation(list, [name])
  if (!value) return appendJson(text, list, member)
  return text.slice(0, value.offset) + JSON.stringify(command) + text.slice(value.offset + value.length)
}

/**
 * Has each script generate first that would otherwise find no output in a fresh clone, or stale output.
 * `unseenOptions` shape the output, but stand where only the plugin reads them.
 */
export function planScripts(project: Project, unseenOptions: string[]): Step & { callsCommand: boolean } {
  const path = join(project.root, 'package.json')
  const before = readText(path) ?? ''
  const plugin = pluginReach(project)
  const callsCommand = (text: string): boolean =>
    Object.values(scriptsIn(text).scripts).some((command) => /(?<![\w@/-])specwire /.test(command))
  if (project.framework?.setsItselfUp) return { callsCommand: callsCommand(before) }
  if (!before)
    return { callsCommand: false, byHand: ['Save package.json as UTF-8, so that its scripts can be set up.'] }

  let after = before
  const { scripts } = scriptsIn(before)
  for (const [name, command] of Object.entries(scripts)) {
    const changed = generates(name, scripts) ? command : withGeneration(name, command, plugin)
    if (changed !== command) after = withScript(after, name, changed)
  }
  const isWatched = plugin.inBundler || /specwire generate[^&|;"]* (--watch|-w)\b/.test(after)
  if (!isWatched && !('generate:watch' in scripts)) after = withScript(after, 'generate:watch', watch)

  if (after === before) return { callsCommand: callsCommand(before) }
  if (unseenOptions.length === 0) return { callsCommand: true, edit: { path, before, after } }
  const byHand = [
    `The type check has to run \`${generate}\` first, which does not see the plugin's inline options.`,
    `  Move ${unseenOptions.join(', ')} to specwire.config.ts, and run \`specwire init\` again.`,
  ]
  return { callsCommand: callsCommand(before), byHand }
}
