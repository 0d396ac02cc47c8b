import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { install, once } from './peers.ts'

/** The releases that the checks and benchmarks run on, where a tool needs a newer Node than the project does. */
export const nodeVersions = { 22: '22.22.3', 24: '24.16.0' } as const

/** The path of that release's `node`: conda-forge's build where micromamba is installed, and else a copy from npm. */
export function nodeBinary(version: string): string {
  if (process.versions.node === version) return process.execPath
  if (spawnSync('micromamba', ['--version']).status !== 0) {
    const name = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`
    return join(install(`node-${version}`, `${name}@${version}`), 'node_modules', name, 'bin/node')
  }
  const spec = `nodejs=${version}`
  const dir = once(`nodejs-${version}`, spec, (into) => {
    const args = [
      'create',
      '--yes',
      '--quiet',
      '--prefix',
      join(into, 'env'),
      '--override-channels',
      '-c',
      'conda-forge',
      spec,
    ]
    const { status, output } = spawnSync('micromamba', args, { encoding: 'utf8' })
    if (status !== 0) throw new Error(`micromamba could not install ${spec}:\n${output.join('')}`)
  })
  return join(dir, 'env/bin/node')
}
