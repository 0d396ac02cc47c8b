import { readdirSync, readFileSync } from 'node:fs'
import { sep } from 'node:path'
import type { RuleSetCondition } from 'webpack'
import { mentionPattern } from '../routes/mention.ts'
import { escapeRegExp, oneOf } from '../routes/one-of.ts'
import { readIndex } from '../routes/read-index.ts'
import { dependencyPattern, scriptPattern } from '../routes/scan.ts'

/** Past this many entries, the root is taken to hold much that is not in the build. */
const mostEntries = 20_000
const passedOver = /^(?:\.|(?:node_modules|dist|build|out|coverage|public)$)|\.(?:test|spec|stories|d)\.\w+$/

function scriptsBelow(root: string): string[] {
  const scripts: string[] = []
  const folders = ['']
  let entries = 0
  for (const folder of folders) {
    for (const entry of readdirSync(root + folder, { withFileTypes: true })) {
      if (++entries > mostEntries) return scripts
      if (passedOver.test(entry.name)) continue
      if (entry.isDirectory()) folders.push(folder + sep + entry.name)
      else if (scriptPattern.test(entry.name)) scripts.push(folder + sep + entry.name)
    }
  }
  return scripts
}

/**
 * Matches the scripts that name an operation, for a build that runs once. Rspack cannot test a file's content, and
 * any call from Rust into JavaScript costs more than reading the file. So the root is read ahead, and Rspack is
 * told natively which files need no call. A file that was not read ahead is asked about.
 */
export function scriptsThatName(root: string, routesFile: string): RuleSetCondition {
  const index = readIndex(routesFile)
  const mentions = (file: string): boolean => {
    try {
      return mentionPattern(index).test(readFileSync(file, 'utf8'))
    } catch {
      // A virtual module: only the loader sees its text.
      return true
    }
  }
  let quiet: string[] = []
  try {
    // A trie would split a surrogate pair, which Rust cannot hold.
    quiet = scriptsBelow(root).filter((file) => !/[\ud800-\udfff]/.test(file) && !mentions(root + file))
  } catch {
    // A folder that cannot be listed only costs the shortcut.
  }
  const known = new RegExp(`^${escapeRegExp(root)}${oneOf(quiet.sort())}$`)
  return { and: [scriptPattern, { not: [dependencyPattern, known] }, mentions] }
}
