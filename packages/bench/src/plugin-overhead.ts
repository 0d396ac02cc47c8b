import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { interleave, type Row } from './measure.ts'
import { checkout } from './peers.ts'

const moduleCount = 2000
/** One module in so many calls the API. The others name no operation. */
const callerEvery = 50

const documentText = readFileSync(join(checkout, 'openapi.json'), 'utf8')
/** The callers take turns with the document's operations. */
const apiCalls = Object.values<Record<string, { operationId?: string }>>(JSON.parse(documentText).paths).flatMap(
  (item) =>
    Object.entries(item).flatMap(([method, { operationId }]) =>
      operationId ? `api.${method}('${operationId}', props)` : [],
    ),
)

/** About 50 lines of TypeScript, with as many string literals as a component has. */
function moduleText(index: number): string {
  const children = [1, 2, 3, 4].map((step) => index * 4 + step).filter((child) => child < moduleCount)
  const calls = index % callerEvery === 0
  const fields = ['title', 'owner', 'status', 'created', 'updated', 'notes'].map(
    (name) => `
  if (props.${name} !== undefined && !hidden.includes('${name}')) {
    const cell = document.createElement('span')
    cell.className = \`cell cell-${name}-${index} \${props.compact ? 'is-compact' : 'is-wide'}\`
    cell.setAttribute('aria-label', 'The ${name} of item ${index}')
    row.append(Object.assign(cell, { textContent: String(props.${name}).trim() }))
  }`,
  )
  return `${children.map((child) => `import { view${child} } from './view${child}'\n`).join('')}${calls ? "import { api } from './api'\n" : ''}
type Props = Partial<Record<'title' | 'owner' | 'status' | 'created' | 'updated' | 'notes', string>> & { compact?: boolean }

export function view${index}(props: Props, hidden: string[] = []): HTMLElement {
  const row = document.createElement('div')${fields.join('')}
  ${calls ? `row.onclick = () => ${apiCalls[(index / callerEvery) % apiCalls.length]}` : ''}
  row.append(${children.map((child) => `view${child}(props, hidden)`).join(', ')})
  return row
}
`
}

interface Mode {
  /** The playground app whose bundler is used. */
  app: string
  command: string[]
  /** A short build gets more rounds, since a few milliseconds decide its ratio. */
  repeats?: number
  /** `plugin` is code that is true where the plugin is on. */
  files(plugin: string): Record<string, string>
}

const modes: Record<string, Mode> = {
  Vite: {
    app: 'vite',
    repeats: 12,
    command: ['vite/bin/vite.js', 'build'],
    files: (plugin) => ({
      'index.html': '<script type="module" src="/src/index.ts"></script>',
      'vite.config.js': `export default { plugins: ${plugin} ? [(await import('@specwire/vite-plugin')).default()] : [] }`,
    }),
  },
  Rsbuild: {
    app: 'rsbuild',
    repeats: 5,
    command: ['@rsbuild/core/bin/rsbuild.js', 'build'],
    files: (plugin) => ({
      'rsbuild.config.mjs': `export default { plugins: ${plugin} ? [(await import('@specwire/rsbuild-plugin')).default()] : [] }`,
    }),
  },
  webpack: {
    app: 'webpack',
    command: ['webpack/bin/webpack.js', '--mode', 'production'],
    files: (plugin) => ({
      'webpack.config.cjs': `module.exports = {
        entry: './src/index.ts',
        resolve: { extensions: ['.ts', '.js'] },
        module: { rules: [{ test: /\\.ts$/, loader: 'esbuild-loader' }] },
        plugins: ${plugin} ? [new (require('@specwire/webpack-plugin').SpecwireWebpackPlugin)()] : [],
      }`,
    }),
  },
  Turbopack: {
    app: 'next',
    command: ['next/dist/bin/next', 'build'],
    files: (plugin) => ({
      'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
      'app/page.js': `'use client'\nimport { view0 } from '../src/view0'\nexport default () => <p ref={(p) => p?.append(view0({}))} />`,
      'next.config.mjs': `const config = { typescript: { ignoreBuildErrors: true } }
        export default ${plugin} ? (await import('@specwire/next-plugin')).default(config) : config`,
    }),
  },
}

function writeProject({ app, files }: Mode): string {
  const dir = join(checkout, 'playground', app, '.scratch/overhead')
  rmSync(dir, { recursive: true, force: true })
  mkdirSync(join(dir, 'node_modules'), { recursive: true })
  const all = {
    'package.json': '{ "private": true, "type": "module" }',
    'tsconfig.json': '{ "include": ["src", "df/**/*.d.ts"] }',
    'openapi.json': documentText,
    'src/index.ts': "import { view0 } from './view0'\ndocument.body.append(view0(history.state))",
    ...Object.fromEntries(
      Array.from({ length: moduleCount }, (_, index) => [`src/view${index}.ts`, moduleText(index)]),
    ),
    ...files('process.env.WITH_PLUGIN'),
  }
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), text)
  }
  return dir
}

/** Without the plugin, an app passes the generated table itself. So both builds work, and ship the same routes. */
function clientText(plugin: boolean): string {
  return `import { createApi } from '@specwire/fetch'
${plugin ? '' : "import routes from '../df/routes.mjs'"}
export const api = createApi({ baseUrl: '/api', ${plugin ? '' : 'routes'} })`
}

/** The whole process, with none of the bundler's caches. */
function build({ app, command: [script = '', ...args] }: Mode, dir: string, bundle?: 'auto' | 'used'): number {
  const plugin = bundle !== undefined
  writeFileSync(join(dir, 'specwire.config.json'), JSON.stringify({ bundle }))
  for (const folder of ['dist', '.next']) rmSync(join(dir, folder), { recursive: true, force: true })
  writeFileSync(join(dir, 'src/api.ts'), clientText(plugin))
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', WITH_PLUGIN: plugin ? '1' : '' }
  const start = performance.now()
  const run = spawnSync(process.execPath, [join(checkout, 'playground', app, 'node_modules', script), ...args], {
    cwd: dir,
    env,
  })
  if (run.status !== 0) throw new Error(`${script} failed:\n${run.stdout}${run.stderr}`)
  return (performance.now() - start) / 1000
}

/** A production build of 2,000 modules with the plugin, beside the same build without it. The document is unchanged. */
export async function pluginOverheadRows(rounds: number, names: string[] = Object.keys(modes)): Promise<Row[]> {
  const rows: Row[] = []
  for (const [name, mode] of Object.entries(modes).filter(([each]) => names.includes(each))) {
    const dir = writeProject(mode)
    build(mode, dir, 'auto')
    const { bare, ...ours } = await interleave(rounds * (mode.repeats ?? 1), {
      'whole table': () => build(mode, dir, 'auto'),
      scanned: () => build(mode, dir, 'used'),
      bare: () => build(mode, dir),
    })
    for (const [way, samples] of Object.entries(ours)) {
      const measure = `Build of 2,000 modules, ${name}, ${way}`
      rows.push({ measure, unit: 's', ours: samples, peers: { 'no plugin': bare }, paired: true })
    }
    rmSync(dir, { recursive: true })
  }
  return rows
}
