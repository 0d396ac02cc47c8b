import { existsSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { formatWarnings, printable } from '@specwire/generator'
import { table } from '../table.ts'
import { checkDocument, type Report } from './check-document.ts'
import { collections, documentsIn } from './documents.ts'
import { isSchemaSuite, runSchemaSuite, suiteTarget } from './schema-suite.ts'

const usage = `Usage: npm run corpus -- <folder | file | ${Object.keys(collections).join(' | ')}>... [--quick] [--verbose]
  --quick    only generate, compile and load
  --verbose  print each warning, each example that does not compile, each invalid mock answer and each failed test
A folder may also hold the JSON Schema Test Suite's draft 2020-12. One named json-schema-suite beside it is run too.`

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, verbose: { type: 'boolean' } },
})

const pathOf = (name: string): string => resolve(process.env.INIT_CWD ?? '.', name)
const suite = positionals
  .flatMap((name) => [pathOf(name), join(pathOf(name), '../json-schema-suite')])
  .find(isSchemaSuite)

const files = positionals.flatMap((name) => {
  const path = pathOf(name)
  if (path === suite) return []
  if (existsSync(path)) return statSync(path).isDirectory() ? documentsIn(path) : path
  if (Object.hasOwn(collections, name)) return collections[name]?.() ?? []
  console.error(`There is no ${path}.\n${usage}`)
  return process.exit(2)
})
if (files.length === 0 && !suite) {
  console.error(usage)
  process.exit(2)
}

let shared = (files[0] ?? '').replace(/[^\\/]*$/, '')
while (!files.every((file) => file.startsWith(shared))) shared = shared.replace(/[^\\/]*[\\/]$/, '')

const reports = new Map<string, Report>()
for (const file of files) {
  const name = file.slice(shared.length)
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${reports.size + 1}/${files.length} ${printable(name)}`)
  const report = await checkDocument(file, !values.quick)
  reports.set(name, report)
  const details = values.verbose
    ? [
        ...formatWarnings(report.warnings),
        ...[report.truth, report.mock, report.state].flatMap((survey) => survey?.misses ?? []),
      ]
    : []
  for (const line of [...report.failures.slice(0, 5), ...details])
    console.log(printable(`${name}: ${line}`).slice(0, 700))
}
if (process.stderr.isTTY) process.stderr.write('\r\u001b[K')

const columns: [string, (report: Report) => number][] = [
  ['Operations', ({ operations }) => operations],
  ['Unknown', ({ unknown }) => unknown],
  ['Warnings', ({ warnings }) => warnings.length],
]
if (!values.quick) {
  columns.push(
    ['Valid examples', ({ truth }) => truth?.valid ?? 0],
    ['With undeclared properties', ({ truth }) => truth?.undeclared ?? 0],
    ['Refused', ({ truth }) => truth?.misses.length ?? 0],
    ['Collections', ({ state }) => state?.tried ?? 0],
    ['That hold with state', ({ state }) => (state ? state.tried - state.misses.length : 0)],
    ['Round trips', ({ roundTrips }) => roundTrips?.tried ?? 0],
    ['Zod verdicts', ({ zod }) => zod?.tried ?? 0],
  )
}
const all = [...reports.values()]
const passed = all.filter(({ failures }) => failures.length === 0).length
/** The share of operations whose mock answer is valid. It is rounded down, so 100% means all. */
function mockShare(some: Report[]): string[] {
  const valid = some.reduce((sum, { mock }) => sum + (mock?.valid ?? 0), 0)
  const asked = some.reduce((sum, { mock }) => sum + (mock?.misses.length ?? 0), valid)
  return values.quick ? [] : [asked > 0 ? `${Math.floor((valid / asked) * 1000) / 10}%` : '-']
}
const rows = Array.from(reports, ([name, report]) => [
  printable(name),
  report.failures.length > 0 ? 'FAIL' : 'pass',
  ...columns.map(([, count]) => count(report)),
  ...mockShare([report]),
])
const totals = columns.map(([, count]) => all.reduce((sum, report) => sum + count(report), 0))
if (all.length > 0)
  console.log(
    table(
      ['Document', 'Result', ...columns.map(([title]) => title), ...(values.quick ? [] : ['Valid mock answers'])],
      [...rows, ['All', `${passed}/${all.length}`, ...totals, ...mockShare(all)]],
    ),
  )
if (passed < all.length) process.exitCode = 1

if (suite && !(values.quick && files.length > 0)) {
  const { total, misses } = await runSchemaSuite(suite)
  if (values.verbose) for (const miss of misses) console.log(printable(miss))
  const right = total - misses.length
  console.log(
    `\nJSON Schema Test Suite: ${right} of the ${total} tests that need no remote schema. Target: ${suiteTarget}`,
  )
  if (right < suiteTarget) process.exitCode = 1
}
