// Installs Specwire as users do, outside the checkout: from the tarballs and from a git URL, with npm, pnpm and Yarn.
// Each install then builds an app with each bundler, and the app has to send the right request.
// Usage: node scripts/check-installs.mjs [tarballs-npm | tarballs-pnpm | tarballs-yarn | git-npm | git-pnpm]...
import assert from 'node:assert/strict'
import { execSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkDevServer } from './check-dev-server.mjs'
import { outsideEnv, tarballs } from './outside.mjs'
import { checkout } from './public-packages.mjs'

const pnpm = 'npx -y pnpm@10'
const yarn = 'npx -y -p @yarnpkg/cli-dist@4 yarn'
const tools =
  'vite@8 webpack@5 webpack-cli@7 @rsbuild/core@2 next@16 react@18 react-dom@18 @types/react@18 @tanstack/react-query@5 swr@2 typescript@7'

const env = {
  ...outsideEnv,
  // Yarn does not read npm's settings. Its Plug'n'Play is left out, since Turbopack cannot read it.
  YARN_NPM_REGISTRY_SERVER: execSync('npm config get registry', { encoding: 'utf8' }).trim(),
  YARN_NODE_LINKER: 'node-modules',
}

const envIn = (dir) => ({ ...env, PATH: join(dir, 'node_modules/.bin') + delimiter + env.PATH })

const chromiumPath = env.PATH.split(delimiter)
  .map((dir) => join(dir, 'chromium'))
  .find(existsSync)
if (!chromiumPath) console.warn('No Chromium on PATH: the dev servers are left out.')

function run(cwd, command) {
  try {
    return execSync(command, { cwd, env: envIn(cwd), encoding: 'utf8', stdio: 'pipe' })
  } catch ({ stdout, stderr }) {
    throw new Error(`\`${command}\` failed in ${cwd}:\n${stdout}${stderr}`)
  }
}

/** The app needs no server: its `fetch` answers with the URL that it was given. */
const app = (from) => ({
  'src/call.js': `import { createApi } from '${from}/fetch'
import { createQueryClient } from '${from}/react-query/core'
const api = createApi({ baseUrl: 'http://127.0.0.1', fetch: async (url) => Response.json(url) })
export const call = () => createQueryClient(api).queryOptions('get', 'listTasks', { query: { assigneeId: 'web' } }).queryFn({})`,
  'src/index.js': "import { call } from './call.js'\ncall().then(console.log)",
  'index.html': `<body><script type="module">import { call } from './src/call.js'; document.body.append(await call())</script>`,
  'vite.config.js': `import specwire from '${from}/vite-plugin'\nexport default { plugins: [specwire()], build: { ssr: 'src/index.js', outDir: 'out/vite' } }`,
  'webpack.config.cjs': `const { SpecwireWebpackPlugin } = require('${from}/webpack-plugin')
module.exports = { mode: 'production', target: 'node', output: { path: __dirname + '/out/webpack', filename: 'index.cjs' }, plugins: [new SpecwireWebpackPlugin()] }`,
  'rsbuild.config.js': `import specwire from '${from}/rsbuild-plugin'\nexport default { plugins: [specwire()], output: { target: 'node', distPath: 'out/rsbuild' } }`,
  'next.config.js': `import specwire from '${from}/next-plugin'\nexport default specwire()`,
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
  'app/page.js': "import { call } from '../src/call.js'\nexport default async () => <p>{await call()}</p>",
  'pages/old.js': `import { call } from '../src/call.js'
export const getStaticProps = async () => ({ props: { url: await call() } })
export default ({ url }) => <p>{url}</p>`,
  'dev.js': `import { createServer } from 'vite'
const server = await createServer({ server: { middlewareMode: true, ws: false } })
console.log(await (await server.ssrLoadModule('/src/call.js')).call())
await server.close()`,
  'hooks.js': `import { createApi } from '${from}/fetch'
import { createQueryClient } from '${from}/react-query'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import routes from './df/routes.mjs'
const api = createApi({ baseUrl: 'http://127.0.0.1', routes, fetch: async (url) => Response.json(url) })
const [hooks, client] = [createQueryClient(api), new QueryClient()]
const call = ['get', 'listTasks', { query: { assigneeId: 'web' } }]
await client.prefetchQuery(hooks.queryOptions(...call))
const page = createElement(hooks.Provider, null, createElement(() => hooks.useQuery(...call).data))
console.log(renderToString(createElement(QueryClientProvider, { client }, page)))`,
  'types/tsconfig.json':
    '{ "compilerOptions": { "strict": true, "noEmit": true, "module": "nodenext" }, "include": [".", "../df/**/*.d.ts"] }',
  'types/main.ts': `import { createApi } from '${from}/fetch'
import { createQueryClient } from '${from}/react-query'
import { createQueryClient as forAnyFramework } from '${from}/query'
import { createSwrClient } from '${from}/swr'
import type { Contract } from '${from}/server'
import { unplugin } from '${from}/unplugin'
import { QueryClient } from '@tanstack/react-query'
unplugin.rollup({ bundle: 'all' })
export const contract: Contract = { format: 1 }
const client = createQueryClient(createApi())
client.useQuery('get', 'listTasks').data?.total satisfies number | undefined
// @ts-expect-error
client.useQuery('get', 'listTasks').data?.totals
new QueryClient().getQueryData(forAnyFramework(createApi()).queryKey('get', 'listTasks'))?.total satisfies number | undefined
createSwrClient(createApi()).useQuery('get', 'listTasks').data?.total satisfies number | undefined`,
})

async function checkApp(dir, from) {
  cpSync(join(checkout, 'openapi.json'), join(dir, 'openapi.json'))
  for (const [name, text] of Object.entries(app(from))) {
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), text)
  }
  const pages = () =>
    ['app/index.html', 'pages/old.html'].map((page) => readFileSync(join(dir, '.next/server', page), 'utf8'))
  const steps = {
    'the command and React 18': () => [
      run(dir, 'specwire generate && specwire generate --check && tsc -p types && node hooks.js'),
    ],
    Vite: () => [run(dir, 'vite build && node out/vite/index.js'), run(dir, 'node dev.js')],
    webpack: () => [run(dir, 'webpack && node out/webpack/index.cjs')],
    Rsbuild: () => [run(dir, 'rsbuild build && node out/rsbuild/index.js')],
    'Next with Turbopack': () => run(dir, 'next build') && pages(),
    'Next with webpack': () => run(dir, 'next build --webpack') && pages(),
  }
  for (const [name, step] of Object.entries(steps)) {
    rmSync(join(dir, 'df'), { recursive: true, force: true })
    for (const output of step())
      assert.ok(output.includes('http://127.0.0.1/tasks?assignee_id=web'), `${name} in ${dir} gave:\n${output}`)
    console.log(`  ${name}: fine`)
  }
  for (const command of chromiumPath ? ['vite --host 127.0.0.1', 'next dev --hostname 127.0.0.1'] : []) {
    await checkDevServer(dir, command, envIn(dir), chromiumPath)
    console.log(`  ${command}: fine`)
  }
}

const gitUrl = `git+${pathToFileURL(join(checkout, '.')).href.replace(/\/$/, '')}`

const installs = {
  'tarballs-npm': { manifest: { dependencies: tarballs }, command: `npm install ${tools}` },
  'tarballs-pnpm': {
    manifest: { dependencies: tarballs, pnpm: { overrides: tarballs } },
    command: `${pnpm} add ${tools}`,
  },
  'tarballs-yarn': { manifest: { dependencies: tarballs, resolutions: tarballs }, command: `${yarn} add ${tools}` },
  'git-npm': { command: `npm install ${gitUrl} ${tools}` },
  'git-pnpm': {
    command: `${pnpm} add --allow-build=specwire@${gitUrl}#${run(checkout, 'git rev-parse HEAD').trim()} ${gitUrl} ${tools}`,
  },
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(installs)) {
  assert.ok(Object.hasOwn(installs, name), `There is no check named ${name}. Use ${Object.keys(installs).join(', ')}.`)
  console.log(name)
  const dir = mkdtempSync(join(tmpdir(), 'specwire-install-'))
  writeFileSync(
    join(dir, 'package.json'),
    JSON.stringify({ name: 'app', private: true, type: 'module', ...installs[name].manifest }),
  )
  run(dir, installs[name].command)
  await checkApp(dir, name.startsWith('git') ? 'specwire' : '@specwire')
  // A failed check leaves its folder to be looked at.
  rmSync(dir, { recursive: true, force: true })
}
