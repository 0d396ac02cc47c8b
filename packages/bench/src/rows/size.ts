import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { unplugin } from '@specwire/unplugin'
import { build, type Plugin } from 'esbuild'
import type { Row } from '../measure.ts'
import type { CallsProject } from './calls.ts'

export async function kilobytes(dir: string, source: string, plugins: Plugin[] = []): Promise<number[]> {
  writeFileSync(join(dir, 'entry.ts'), source)
  const { outputFiles } = await build({
    ...{ absWorkingDir: dir, entryPoints: ['entry.ts'], plugins, write: false, outdir: 'out', splitting: true },
    ...{
      bundle: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      define: { 'process.env.NODE_ENV': '"production"' },
    },
    external: ['react', 'react/jsx-runtime', '@tanstack/react-query'],
  })
  // The lazy chunk is the only one that can add routes to the table.
  const first = outputFiles.filter(({ text }) => !/\bas fill\b/.test(text))
  return [first.reduce((size, { contents }) => size + gzipSync(contents, { level: 9 }).length, 0) / 1000]
}

const fiveCalls = `import { createApi } from '@specwire/fetch'
export const api = createApi()
export const calls = [
  (init) => api.get('reposGet', init),
  (init) => api.get('issuesListForRepo', init),
  (init) => api.post('issuesCreate', init),
  (init) => api.patch('issuesUpdate', init),
  (init) => api.get('usersGetAuthenticated', init),
]
`

const hooks = `import { createQueryClient } from '@specwire/react-query'
const client = createQueryClient(api)
export const useRepo = (init) => client.useQuery('get', 'reposGet', init)
export const useCreate = () => client.useMutation('post', 'issuesCreate')
`

const hooksByHand = `import { unwrap } from '@specwire/fetch'
import { useMutation, useQuery } from '@tanstack/react-query'
export const useRepo = (init) =>
  useQuery({ queryKey: ['repo', init], queryFn: ({ signal }) => api.get('reposGet', { ...init, signal }).then(unwrap) })
export const useCreate = () => useMutation({ mutationFn: (init) => api.post('issuesCreate', init).then(unwrap) })
`

/** What loads at first, minified by esbuild, through our plugin, and gzipped. */
export async function sizeRows({ dir }: CallsProject): Promise<Row[]> {
  const client = await kilobytes(dir, fiveCalls, [unplugin.esbuild()])
  const withHooks = await kilobytes(dir, fiveCalls + hooks, [unplugin.esbuild()])
  const peers = {
    'openapi-fetch': await kilobytes(dir, "export { default } from 'openapi-fetch'"),
    ky: await kilobytes(dir, "export { default } from 'ky'"),
  }
  const byHand = await kilobytes(dir, fiveCalls + hooksByHand, [unplugin.esbuild()])
  const over = ([base = 0]: number[]): number[] => withHooks.map((size) => size - base)
  return [
    { measure: 'Client with five operations, gzipped', unit: 'kB', ours: client, peers, budget: 3.3 },
    {
      measure: 'useQuery and useMutation, over the same by hand',
      unit: 'kB',
      ours: over(byHand),
      peers: {},
      budget: 2.2,
    },
    { measure: 'The same, over the client alone', unit: 'kB', ours: over(client), peers: {} },
  ]
}
