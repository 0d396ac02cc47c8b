import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

async function bundle(contents: string) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    conditions: ['specwire-source'],
    external: ['react', '@tanstack/*'],
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  })
  return outputFiles[0].text
}

test('the hooks add at most 2.2 kB gzipped to an app that has the client and TanStack Query', async () => {
  const client = "import { createApi, unwrap } from '@specwire/fetch'\nconst api = createApi()\n"
  const byHand = await bundle(`${client}import { useMutation, useQuery } from '@tanstack/react-query'
    useQuery({ queryKey: ['tasks'], queryFn: ({ signal }) => api.get('listTasks', { signal }).then(unwrap) })
    useMutation({ mutationFn: (init) => api.post('createTask', init).then(unwrap) })`)
  const withHooks = await bundle(`${client}import { createQueryClient } from './src/index.ts'
    const client = createQueryClient(api)
    client.useQuery('get', 'listTasks')
    client.useMutation('post', 'createTask')`)
  expect(gzipSync(withHooks).length - gzipSync(byHand).length).toBeLessThanOrEqual(2200)
})

test('the core entry point imports neither React nor TanStack Query', async () => {
  expect(await bundle("export * from './src/core.ts'")).not.toMatch(/\bimport\b/)
})
