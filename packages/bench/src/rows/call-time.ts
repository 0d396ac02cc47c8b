import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { interleave, type Row } from '../measure.ts'
import type { CallsProject } from './calls.ts'

const clients = {
  specwire: `import { createApi } from '@specwire/fetch'
    import routes from './df/routes.mjs'
    const api = createApi({ baseUrl, routes, fetch })
    const call = async () => (await api.get('issuesListForRepo', { params: { owner, repo }, query: { state, perPage: 5 } })).data`,
  'openapi-fetch': `import createClient from 'openapi-fetch'
    const api = createClient({ baseUrl, fetch })
    const call = async () =>
      (await api.GET('/repos/{owner}/{repo}/issues', { params: { path: { owner, repo }, query: { state, per_page: 5 } } })).data`,
  'hand-written': `const call = async () => {
      const path = '/repos/' + encodeURIComponent(owner) + '/' + encodeURIComponent(repo) + '/issues'
      const response = await fetch(baseUrl + path + '?' + new URLSearchParams({ state, per_page: 5 }), { headers: { accept: 'application/json' } })
      return response.ok ? response.json() : undefined
    }`,
}

const script = (client: string): string => `
  const [baseUrl, owner, repo, state] = ['http://127.0.0.1', 'octo', 'hello', 'open']
  const fetch = async () => new Response('[{"id":1,"title":"One"}]', { headers: { 'content-type': 'application/json' } })
  ${client}
  async function time(count) {
    const start = performance.now()
    for (let index = 0; index < count; index++) if ((await call())[0].id !== 1) throw new Error('Wrong data')
    return ((performance.now() - start) * 1000) / count
  }
  await time(10_000)
  console.log(await time(20_000))`

/** Each client runs in a process of its own, so that none is tuned or slowed by another's calls. */
export async function callTimeRows(rounds: number, { dir }: CallsProject): Promise<Row[]> {
  const timer = (name: keyof typeof clients) => (): number => {
    writeFileSync(join(dir, 'call.mjs'), script(clients[name]))
    return Number(execFileSync(process.execPath, ['call.mjs'], { cwd: dir, encoding: 'utf8' }))
  }
  const samples = await interleave(rounds * 5, {
    ours: timer('specwire'),
    peer: timer('openapi-fetch'),
    hand: timer('hand-written'),
  })
  return [
    {
      measure: 'Time for each call',
      unit: 'µs',
      ours: samples.ours,
      peers: { 'openapi-fetch': samples.peer },
      target: 0.9,
      paired: true,
    },
    {
      measure: 'The same, beside no client',
      unit: 'µs',
      ours: samples.ours,
      peers: { 'hand-written': samples.hand },
      paired: true,
    },
  ]
}
