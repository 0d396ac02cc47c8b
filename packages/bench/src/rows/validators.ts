import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { unplugin } from '@specwire/unplugin'
import { interleave, type Row } from '../measure.ts'
import { checkout, githubDocument, install } from '../peers.ts'
import { binOf, project, runNode, runSpecwireCold } from '../workspace.ts'
import { kilobytes } from './size.ts'

const operations = ['reposGet', 'issuesListForRepo', 'issuesCreate', 'pullsList', 'usersGetByUsername']

const ours = `import { createApi } from '@specwire/fetch'
import { validate } from '@specwire/fetch/middleware'
const api = createApi({ middleware: [validate()] })
export const calls = ${JSON.stringify(operations)}.map((name) => (method, init) => api.request(method, name, init))`

/** hey-api's client functions, which check requests and answers with its Zod schemas. */
const theirs = `export { ${operations.join(', ')} } from './out/sdk.gen.ts'`

const ourSchemas = `export { ${operations.map((name) => `${name}Body`).join(', ')} } from './df/zod/response.mjs'
export { issuesCreateBody as issuesCreateRequest } from './df/zod/request.mjs'`

const theirSchemas = `export { ${operations.map((name) => `z${name.replace(/^./, (first) => first.toUpperCase())}Response`).join(', ')}, zIssuesCreateBody } from './out/zod.gen.ts'`

const heyApiConfig = (plugins: unknown[]): string =>
  `export default ${JSON.stringify({ input: './openapi.json', output: 'out', logs: { file: false }, plugins })}`

function megabytes(dir: string): number[] {
  const files = readdirSync(dir, { recursive: true, encoding: 'utf8' }).map((name) => statSync(join(dir, name)))
  return [files.reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0) / 1e6]
}

/** GitHub's API with `validation`, beside hey-api with Zod. */
export async function validatorRows(rounds: number): Promise<Row[]> {
  const dir = project('validators', { 'openapi.json': readFileSync(githubDocument()), 'tsconfig.json': '{}' })
  mkdirSync(join(dir, 'node_modules/@specwire'))
  symlinkSync(join(checkout, 'packages/fetch'), join(dir, 'node_modules/@specwire/fetch'), 'junction')
  symlinkSync(join(install('zod', 'zod@4.6'), 'node_modules/zod'), join(dir, 'node_modules/zod'), 'junction')
  writeFileSync(join(dir, 'openapi-ts.config.mjs'), heyApiConfig(['zod', { name: '@hey-api/sdk', validator: true }]))

  function specwire(validation: boolean): number {
    writeFileSync(join(dir, 'specwire.config.json'), JSON.stringify({ validation }))
    return runSpecwireCold(dir).seconds
  }
  function heyApi(): number {
    rmSync(join(dir, 'out'), { recursive: true, force: true })
    return runNode(dir, binOf('@hey-api/openapi-ts')).seconds
  }
  const seconds = await interleave(rounds, { on: () => specwire(true), off: () => specwire(false), heyApi })
  specwire(true)
  const peer = 'hey-api with Zod'
  const rows: Row[] = [
    {
      measure: 'With validators, over without',
      unit: 's',
      ours: seconds.on,
      peers: { without: seconds.off },
      target: 2.5,
    },
    { measure: 'With validators, beside a peer', unit: 's', ours: seconds.on, peers: { [peer]: seconds.heyApi } },
    {
      measure: 'Validators on disk, with the rest',
      unit: 'MB',
      ours: megabytes(join(dir, 'df')),
      peers: { [peer]: megabytes(join(dir, 'out')) },
      budget: 20,
    },
    {
      measure: 'Five validated routes with the client, gzipped',
      unit: 'kB',
      ours: await kilobytes(dir, ours, [unplugin.esbuild()]),
      peers: { [peer]: await kilobytes(dir, theirs) },
      budget: 25,
    },
  ]
  writeFileSync(join(dir, 'specwire.config.json'), JSON.stringify({ zod: true }))
  runSpecwireCold(dir)
  const peers = { [peer]: await kilobytes(dir, theirSchemas) }
  return [
    ...rows,
    {
      measure: "Five routes' Zod schemas, with Zod, gzipped",
      unit: 'kB',
      ours: await kilobytes(dir, ourSchemas),
      peers,
      target: 0.33,
    },
  ]
}
