import { rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { binOf, runNode, runSpecwireCold, type Usage } from './workspace.ts'

/** Each generator with its defaults, from nothing. The peers write to `out`. */
export function coldRuns(dir: string, file: string): Record<string, () => Usage> {
  const peer = (name: string, ...args: string[]): Usage => {
    rmSync(join(dir, 'out'), { recursive: true, force: true })
    const usage = runNode(dir, binOf(name), ...args)
    // A peer that gave up and still exited with 0 would look fast.
    statSync(join(dir, 'out'))
    return usage
  }
  return {
    specwire: () => runSpecwireCold(dir),
    'openapi-typescript': () => peer('openapi-typescript', file, '-o', 'out/api.d.ts'),
    orval: () => peer('orval', '--input', `./${file}`, '--output', './out/api.ts', '--client', 'fetch'),
    'hey-api': () => peer('@hey-api/openapi-ts', '-i', `./${file}`, '-o', 'out', '--no-log-file'),
  }
}
