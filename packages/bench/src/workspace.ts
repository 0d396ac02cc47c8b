import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { nodeBinary, nodeVersions } from './node-binary.ts'
import { checkout, install } from './peers.ts'

export const specwireBin: string = join(checkout, 'packages/cli/dist/bin.js')

/** The folder in which the peers are installed. */
export function peersDir(): string {
  return install(
    'tools',
    ...['openapi-typescript@7.13.0', 'openapi-fetch@0.17.0', 'typescript@5.9.3', 'ky@2.2.0'],
    ...['orval@8.48.0', '@hey-api/openapi-ts@0.99.0'],
    ...['core', 'plugin-oas', 'plugin-ts'].map((name) => `@kubb/${name}@4.39.3`),
  )
}

/** orval, hey-api and Kubb need Node 22, so every generator is run on that. */
export function node22(): string {
  return Number.parseInt(process.versions.node, 10) >= 22 ? process.execPath : nodeBinary(nodeVersions[22])
}

/** An empty project from which the peers resolve, with these files. */
export function project(name: string, files: Record<string, string | Uint8Array> = {}): string {
  const dir = join(peersDir(), 'projects', name)
  rmSync(dir, { recursive: true, force: true })
  mkdirSync(join(dir, 'node_modules'), { recursive: true })
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, file)), { recursive: true })
    writeFileSync(join(dir, file), content)
  }
  return dir
}

export function binOf(name: string): string {
  const dir = join(peersDir(), 'node_modules', name)
  const { bin } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
  return join(dir, typeof bin === 'string' ? bin : String(Object.values(bin)[0]))
}

export interface Usage {
  seconds: number
  mebibytes: number
}

const reportMemory = `process.on('exit', () =>
  require('node:fs').appendFileSync(__filename + '.log', process.resourceUsage().maxRSS + ' '))`

/** Runs Node to its end, and measures the whole process. Where it starts others, the largest gives the memory. */
export function runNode(cwd: string, ...args: string[]): Usage {
  const preload = join(cwd, 'memory.cjs')
  writeFileSync(preload, reportMemory)
  writeFileSync(`${preload}.log`, '')
  const node = node22()
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(preload)}` }
  const start = performance.now()
  const { status, output } = spawnSync(node, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${output.join('').slice(-2000)}`)
  return { seconds, mebibytes: Math.max(...readFileSync(`${preload}.log`, 'utf8').split(' ').map(Number)) / 1024 }
}

/** A cold run: no output and no cache. */
export function runSpecwireCold(dir: string): Usage {
  for (const folder of ['df', 'node_modules/.cache']) rmSync(join(dir, folder), { recursive: true, force: true })
  return runNode(dir, specwireBin, 'generate')
}
