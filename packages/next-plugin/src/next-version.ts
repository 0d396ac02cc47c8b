import { createRequire } from 'node:module'
import { join } from 'node:path'

function isAtLeast(version: string, least: number[]): boolean {
  const parts = version.split('.').map((part) => Number.parseInt(part, 10))
  return (least.map((part, index) => (parts[index] ?? 0) - part).find((lead) => lead !== 0) ?? 0) >= 0
}

export function nextIsAtLeast(root: string, least: number[]): boolean {
  try {
    return isAtLeast(createRequire(join(root, 'package.json'))('next/package.json').version, least)
  } catch {
    // Run through npx or the like, which takes the latest.
    return true
  }
}
