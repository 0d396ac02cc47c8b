import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { formatWarnings, printable } from '@specwire/generator'
import { table } from '../table.ts'
import { checkDocument, type Report } from './check-document.ts'
import { collections, documentsIn } from './documents.ts'

const usage = `Usage: npm run corpus -- <folder | file | ${Object.keys(collections).join(' | ')}>... [--quick] [--verbose]
  --quick    only generate, compile and load
  --verbose  print each warning, each example that does not compile, and each invalid mock answer`

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, verbose: { type: 'boolean' } },
})

const files = positionals.flatMap((name) => {
  const path = resolve(process.env.INIT_CWD ?? '.', name)
  if (existsSync(path)) return statSync(path).isDirectory() ? documentsIn(path) : path
  if (Object.hasOwn(collections, name)) return collections[name]?.() ?? []
  console.error(`There is no ${path}.\n${usage}`)
  return process.exit(2)
})
if (files.length === 0) {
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
    ? [...formatWarnings(report.warnings), ...(report.truth?.misses ?? []), ...(report.mock?.misses ?? [])]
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
console.log(
  table(
    ['Document', 'Result', ...columns.map(([title]) => title), ...(values.quick ? [] : ['Valid mock answers'])],
    [...rows, ['All', `${passed}/${all.length}`, ...totals, ...mockShare(all)]],
  ),
)
process.exitCode = passed === all.length ? 0 : 1
