import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect } from 'vitest'
import { scratchBeside } from '../../../test/support/playground.ts'
import { startNode } from '../../../test/support/process.ts'
import { type Files, writeFiles } from '../../../test/support/scratch.ts'
import { caller } from './documents.ts'

/** An app whose entry is src/main.js. `sdk` is a linked workspace package. Neither admits to side effects. */
export function project(files: Files) {
  const dir = scratchBeside('packages/unplugin')
  const manifest = { type: 'module', sideEffects: false }
  writeFiles(dir, {
    'package.json': manifest,
    'tsconfig.json': { include: ['src', 'sdk', 'df'] },
    'sdk/package.json': { ...manifest, name: 'sdk', main: 'index.js' },
    'src/call.js': caller,
    ...files,
  })
  mkdirSync(join(dir, 'node_modules'), { recursive: true })
  mkdirSync(join(dir, 'node_modules/@specwire'))
  symlinkSync(fileURLToPath(new URL('..', import.meta.url)), join(dir, 'node_modules/@specwire/unplugin'), 'junction')
  symlinkSync(join(dir, 'sdk'), join(dir, 'node_modules/sdk'), 'junction')
  return dir
}

export function startBundler(name: string, dir: string, settings = {}, env = {}) {
  return startNode(dir, [fileURLToPath(new URL('bundle.mjs', import.meta.url)), name, JSON.stringify(settings)], env)
}

/** What the built app prints, line by line. */
export async function printed(dir: string, file = 'out/main.js') {
  return (await startNode(dir, ['--enable-source-maps', file]).exited).output.trim().split('\n')
}

/** Builds in a process that has to end by itself, and runs the result. */
export async function buildAndRun(name: string, dir: string, settings = {}) {
  const { code, output } = await startBundler(name, dir, settings).exited
  expect(code, output).toBe(0)
  return printed(dir)
}
