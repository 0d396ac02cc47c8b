import { readdirSync } from 'node:fs'
import { join } from 'node:path'

const notSearched = /^(\.|node_modules$|dist$|build$|out$|coverage$|vendor$)/

/** The user's own files whose paths match, at most `depth` folders down. Paths are relative, with forward slashes. */
export function filesBelow(root: string, pattern: RegExp, depth: number, folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name
    if (!entry.isDirectory()) return entry.isFile() && pattern.test(path) ? path : []
    return depth > 0 && !notSearched.test(entry.name) ? filesBelow(root, pattern, depth - 1, `${path}/`) : []
  })
}

const deepestSource = 8

export const sourcesBelow = (root: string): string[] => filesBelow(root, /\.[cm]?[jt]sx?$/, deepestSource)
