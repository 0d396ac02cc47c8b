import { rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { binOf, runNode, runSpecwireCold, type Usage } from './workspace.ts'

/** Types alone, with no formatter. It goes through Kubb's API, since its command also asks the network for updates. */
const kubbScript = (file: string): string => `import { build } from '@kubb/core'
import { pluginOas } from '@kubb/plugin-oas'
import { pluginTs } from '@kubb/plugin-ts'
const plugins = [pluginOas({ generators: [] }), pluginTs()]
const output = { path: './out', format: false, extension: { '.ts': '' } }
await build({ config: { root: process.cwd(), input: { path: './${file}' }, output, plugins } })`

/** Each generator with its defaults, from nothing. The peers write to `out`. */
export function coldRuns(dir: string, file: string): Record<string, () => Usage> {
  const peer = (...args: string[]): Usage => {
    rmSync(join(dir, 'out'), { recursive: true, force: true })
    const usage = runNode(dir, ...args)
    // A peer that gave up and still exited with 0 would look fast.
    statSync(join(dir, 'out'))
    return usage
  }
  return {
    specwire: () => runSpecwireCold(dir),
    'openapi-typescript': () => peer(binOf('openapi-typescript'), file, '-o', 'out/api.d.ts'),
    orval: () => peer(binOf('orval'), '--input', `./${file}`, '--output', './out/api.ts', '--client', 'fetch'),
    'hey-api': () => peer(binOf('@hey-api/openapi-ts'), '-i', `./${file}`, '-o', 'out', '--no-log-file'),
    Kubb: () => peer('--input-type=module', '-e', kubbScript(file)),
  }
}
