import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { ResolvedOptions } from '@specwire/generator'
import { generatedImport } from './generated.ts'
import { routesFileOf } from './specifier.ts'

export type Bundle = ResolvedOptions['bundle']

/** The most that ships whole, in gzipped bytes. */
const smallTable = 3000
/** Text of this length is taken to be larger, and no more of it is read. */
const longText = 100_000

/** Weighs routes.mjs with its validators. The codecs are few, and do not grow with the API. */
function isSmall(routesFile: string): boolean {
  const files = new Set([routesFile])
  let all = ''
  for (const file of files) {
    const text = readFileSync(file, 'utf8')
    all += text
    if (all.length > longText) return false
    for (const [, , specifier = ''] of text.matchAll(generatedImport)) {
      if (!specifier.startsWith('./codecs/')) files.add(join(dirname(file), specifier))
    }
  }
  return gzipSync(all).length <= smallTable
}

const settled = new WeakMap<ResolvedOptions, Bundle>()

/**
 * The `bundle` option, but `'all'` where `'auto'` meets a small table or none. Either way serves a table of any size,
 * so the answer stands while the document changes, and no bundler has to be set up again.
 */
export function bundleOf(options: ResolvedOptions): Bundle {
  if (options.bundle !== 'auto') return options.bundle
  if (!settled.has(options)) {
    try {
      settled.set(options, isSmall(routesFileOf(options)) ? 'all' : 'auto')
    } catch {
      settled.set(options, 'all')
    }
  }
  return settled.get(options) as Bundle
}
