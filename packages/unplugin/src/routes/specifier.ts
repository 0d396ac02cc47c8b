import { join } from 'node:path'
import type { ResolvedOptions } from '@specwire/generator'

export function routesFileOf({ tempDir }: ResolvedOptions): string {
  return join(tempDir, 'routes.mjs')
}
