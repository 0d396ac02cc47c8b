import type { Api } from '@specwire/generator'
import type { Change } from '@specwire/generator/diff'
import { findComputedCalls, readAppSources, splitByUse } from '@specwire/unplugin/internal'
import { UsageError } from '../../exit.ts'
import type { Report } from './report.ts'

export function keepUsed(changes: Change[], apis: [Api, Api], root: string): Report {
  const sources = readAppSources(root)
  // In the wrong folder, every change would pass.
  if (sources.length === 0)
    throw new UsageError(`--used found no JavaScript or TypeScript in ${root}. Run it in the app's folder.`)
  const computed = changes.length > 0 ? findComputedCalls(sources) : []
  const { used, unsure, unused } = splitByUse(changes, apis, sources, computed)
  return { changes: used, unsure, unused: unused.length }
}
