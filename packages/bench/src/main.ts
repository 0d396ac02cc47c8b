import { existsSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { chart } from './chart.ts'
import { comparison } from './comparison.ts'
import { figure, holds, type Row, ratioOf, summary } from './measure.ts'
import { checkout } from './peers.ts'
import { pluginOverheadRows } from './plugin-overhead.ts'
import { bodyRows } from './rows/bodies.ts'
import { callTimeRows } from './rows/call-time.ts'
import { type CallsProject, callsProject } from './rows/calls.ts'
import { checkerRows } from './rows/checker.ts'
import { devServerRows } from './rows/dev-server.ts'
import { generationRows } from './rows/generation.ts'
import { scalingRows } from './rows/scaling.ts'
import { serverRows } from './rows/server.ts'
import { sizeRows } from './rows/size.ts'
import { validatorRows } from './rows/validators.ts'
import { table } from './table.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, chart: { type: 'boolean' } },
})
const rounds = Number(values.rounds)

const corpus = process.env.SPECWIRE_CORPUS ?? join(checkout, '../shared/corpus')
const yamlDocuments = ['petstore3.yaml', 'authentik.yaml'].map((name) => join(corpus, name)).filter(existsSync)

let made: CallsProject | undefined
const calls = (): CallsProject => (made ??= callsProject())

const groups: Record<string, () => Promise<Row[]>> = {
  generation: () => generationRows(rounds, yamlDocuments),
  validators: () => validatorRows(rounds),
  'dev-server': () => devServerRows(rounds),
  checker: () => checkerRows(rounds, calls()),
  size: () => sizeRows(calls()),
  calls: () => callTimeRows(rounds, calls()),
  bodies: () => bodyRows(rounds),
  server: () => serverRows(rounds),
  plugins: () => pluginOverheadRows(rounds),
  scaling: () => scalingRows(rounds),
}

if (positionals.join() === 'types') {
  console.log(comparison())
  process.exit(0)
}

const chosen = positionals.length > 0 ? positionals : Object.keys(groups)
if (!(rounds >= 1) || chosen.some((name) => !Object.hasOwn(groups, name))) {
  console.error(`Usage: npm run bench -- [${Object.keys(groups).join(' | ')}]... [--rounds 5] [--chart], or -- types`)
  process.exit(2)
}
if (yamlDocuments.length === 0)
  console.error('No corpus: the YAML documents are left out. SPECWIRE_CORPUS names the folder.')

const rows: Row[] = []
for (const name of chosen) {
  console.error(`Measuring: ${name}`)
  rows.push(...((await groups[name]?.()) ?? []))
}

function verdict(row: Row): string {
  const target = row.budget === undefined ? row.target : `${row.budget} ${row.unit}`
  return target === undefined ? '' : `${target}: ${holds(row) ? 'holds' : 'MISSED'}`
}

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}, ${rounds} rounds\n`)
console.log(
  table(
    ['Measure', 'Specwire', 'Beside', 'Ratio to the best', 'Target'],
    rows.map((row) => {
      const peers = Object.entries(row.peers).map(([name, samples]) => `${name} ${summary(samples, row.unit)}`)
      return [
        row.measure,
        summary(row.ours, row.unit),
        peers.join(', '),
        peers.length > 0 ? figure(ratioOf(row)) : '',
        verdict(row),
      ]
    }),
  ),
)

const charted =
  /^(Cold generation|Peak memory|Start with.*|Save to types on disk|Type inst.*|Client with.*|Time for each call)$/
if (values.chart)
  writeFileSync(join(checkout, 'docs/performance.svg'), chart(rows.filter(({ measure }) => charted.test(measure))))
process.exitCode = rows.some((row) => holds(row) === false) ? 1 : 0
