import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../../packages/cli/test/run.ts'
import { oldProject } from './project.ts'
import { shop } from './shop.ts'

export const read = (dir, file) => readFileSync(join(dir, file), 'utf8')

export const clientFile = `import createFetchClient from 'openapi-fetch'
import createClient from 'openapi-react-query'
import type { paths } from './schema'

export const client = createFetchClient<paths>({ baseUrl: '/api' })
export const $api = createClient(client)
`

/** An app after step one. */
export async function shopApp(files) {
  const dir = oldProject({
    'package.json': { type: 'module' },
    'openapi.json': shop,
    'src/api.ts': clientFile,
    ...files,
  })
  await run(dir, 'types', '-o', 'src/schema.ts')
  return dir
}

export const imports = "import { $api, client } from './api'\n"

/** Migrates one file that uses the client. Gives its new text, and what was listed. */
export async function migrated(code, files = {}) {
  const dir = await shopApp({ 'src/use.ts': imports + code, ...files })
  const { code: exitCode, stdout, stderr } = await run(dir, 'migrate', '--force')
  if (exitCode === 2) throw new Error(stderr)
  const listed = stdout.split('\n').filter((line) => /^\S+:\d+ {2}/.test(line))
  return { dir, exitCode, listed, text: read(dir, 'src/use.ts').replace(/^import .*\n/gm, '') }
}
