// Draws docs/save.svg. It saves a document under a real dev server, and shows what Vite and tsc then print.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { checkout } from './public-packages.mjs'

const before = `openapi: 3.1.0
info: { title: Tasks, version: '1' }
paths:
  /tasks/{id}:
    get:
      operationId: getTask
      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
      responses:
        200:
          description: The task
          content: { application/json: { schema: { $ref: '#/components/schemas/Task' } } }
components:
  schemas:
    Task:
      properties:
        title: { type: string }
`
const after = before.replace('title: { type', 'name: { type')

const app = {
  'openapi.yaml': before,
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, target: 'ES2022', module: 'Preserve', types: [] },
    include: ['src', 'df/**/*.d.ts'],
  }),
  'src/task.ts': `import { createApi } from '@specwire/fetch'

const api = createApi()
const { data } = await api.get('getTask', { params: { id: '7' } })
console.log(data?.title)
`,
}

const playground = join(checkout, 'playground/vite')
const require = createRequire(join(playground, 'package.json'))
const load = (name) => import(pathToFileURL(require.resolve(name)).href)
const linesOf = (text) => stripVTControlCharacters(text).trimEnd().split('\n')

function compile(root) {
  const args = [require.resolve('typescript/bin/tsc'), '--pretty']
  return spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' }).stdout
}

async function record(root) {
  const [{ createLogger, createServer }, { default: specwire }] = await Promise.all(
    ['vite', '@specwire/vite-plugin'].map(load),
  )
  const customLogger = createLogger('warn')
  const server = await createServer({ root, configFile: false, customLogger, plugins: [specwire()] })
  try {
    const earlier = compile(root)
    if (earlier) throw new Error(`The app does not compile before the save:\n${earlier}`)
    const summary = await new Promise((resolve, reject) => {
      customLogger.info = (message) => message.startsWith('[specwire]') && resolve(message)
      setTimeout(() => reject(new Error('The dev server printed nothing after the save.')), 60_000).unref()
      writeFileSync(join(root, 'openapi.yaml'), after)
    })
    const errors = compile(root)
    if (!errors) throw new Error('The save broke nothing.')
    return { summary: linesOf(summary), errors: linesOf(errors.replace(/\n+Found \d+ error.*/s, '')) }
  } finally {
    await server.close()
  }
}

/** The changed line, below the two that say where it is. */
function edit() {
  const [old, saved] = [before, after].map((text) => linesOf(text).map((line) => line.slice(4)))
  const at = old.findIndex((line, index) => line !== saved[index])
  return [...old.slice(at - 2, at).map((line) => `  ${line}`), `- ${old[at]}`, `+ ${saved[at]}`]
}

const colours = [
  [/^- | - breaking|error TS|^ *~+$/, '#ff8f88'],
  [/^\+ | {2}\+ /, '#7ee787'],
  [/./, '#e6edf3'],
]
const size = { character: 8.5, line: 21, margin: 22 }
const escapeXml = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)

function draw(steps) {
  const { character, line: lineHeight, margin } = size
  const width = Math.ceil(Math.max(...steps.flatMap(([, lines]) => lines.map((line) => line.length))) * character)
  const shapes = []
  let y = 0
  for (const [title, lines] of steps) {
    if (y > 0) shapes.push(`<path d="M0 ${y}h${width + 2 * margin}" stroke="#30363d"/>`)
    y += 30
    shapes.push(
      `<text x="${margin}" y="${y}" fill="#79c0ff" font-family="system-ui, sans-serif" font-size="16" font-weight="600">${title}</text>`,
    )
    y += 6
    for (const line of lines.filter(Boolean)) {
      y += lineHeight
      const [, fill] = colours.find(([pattern]) => pattern.test(line))
      // Spaces that no renderer collapses.
      shapes.push(`<text x="${margin}" y="${y}" fill="${fill}">${escapeXml(line).replaceAll(' ', '\u00a0')}</text>`)
    }
    y += 18
  }
  const box = `width="${width + 2 * margin}" height="${y}"`
  return `<svg xmlns="http://www.w3.org/2000/svg" ${box} viewBox="0 0 ${width + 2 * margin} ${y}" role="img" font-family="ui-monospace, Menlo, Consolas, monospace" font-size="14">
<title>A property is renamed in openapi.yaml. The dev server reports a breaking change, and the code that reads it no longer compiles.</title>
<rect ${box} rx="8" fill="#0d1117"/>
${shapes.join('\n')}
</svg>
`
}

// Inside the playground, so that its packages resolve.
mkdirSync(join(playground, '.scratch'), { recursive: true })
const root = mkdtempSync(join(playground, '.scratch/picture-'))
try {
  for (const [name, text] of Object.entries(app)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  const { summary, errors } = await record(root)
  const steps = [
    ['1. You save openapi.yaml', edit()],
    ['2. The dev server says what changed, and where you call it', summary],
    ['3. The code that would break no longer compiles', errors],
  ]
  writeFileSync(join(checkout, 'docs/save.svg'), draw(steps))
  console.log('Wrote docs/save.svg.')
} finally {
  rmSync(root, { recursive: true, force: true })
}
