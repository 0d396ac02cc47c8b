import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { watch } from '../src/core.ts'
import { documentOf, patience } from './documents.ts'

export const at = (path: string) => documentOf({ getIt: path })

export async function watching(dir: string, options = {}) {
  const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() }
  const session = await watch(options, dir, { logger })
  onTestFinished(() => session.close())
  let runs = 0
  session.onRun(() => runs++)
  const routes = () => readFileSync(join(session.options.tempDir, 'routes.mjs'), 'utf8')
  return {
    session,
    logger,
    routes,
    runs: () => runs,
    shows: (text: string) => vi.waitFor(() => expect(routes()).toContain(`"${text}"`), patience),
    fails: (text: string) => vi.waitFor(() => expect(session.error?.message).toContain(text), patience),
  }
}
