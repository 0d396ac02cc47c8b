import { spawn } from 'node:child_process'
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { coldRuns } from '../generators.ts'
import { interleave, type Row } from '../measure.ts'
import { githubDocument } from '../peers.ts'
import { node22, project, runNode, runSpecwireCold, specwireBin, type Usage } from '../workspace.ts'

const seconds = (usages: Usage[]): number[] => usages.map((usage) => usage.seconds)

function toRow(measure: string, unit: string, usages: Record<string, Usage[]>, key: keyof Usage, target?: number): Row {
  const { specwire = [], ...peers } = Object.fromEntries(
    Object.entries(usages).map(([name, each]) => [name, each.map((usage) => usage[key])]),
  )
  return { measure, unit, ours: specwire, peers, target }
}

async function until(condition: () => boolean): Promise<void> {
  for (const deadline = Date.now() + 60_000; !condition(); await sleep(2)) {
    if (Date.now() > deadline) throw new Error('The watcher wrote no types within a minute.')
  }
}

/** Gives a document's text with one more property, in a schema that much of the API refers to. */
type AddProperty = (text: string, name: string) => string

const addToGithub: AddProperty = (text, name) => {
  const document = JSON.parse(text)
  document.components.schemas['simple-user'].properties[name] = { type: 'string' }
  return JSON.stringify(document, null, 2)
}

const addToAuthentik: AddProperty = (text, name) =>
  text.replace(/^ {4}User:\n.*? {6}properties:\n/ms, `$&        ${name}:\n          type: string\n`)

/** From the end of a save to new types on disk, through the real watcher and its pause for further saves. */
async function saves(file: string, rounds: number, addProperty: AddProperty): Promise<number[]> {
  const dir = dirname(file)
  const types = join(dir, 'df/api.d.ts')
  const watcher = spawn(node22(), [specwireBin, 'generate', '--watch'], { cwd: dir, stdio: 'ignore' })
  const samples: number[] = []
  try {
    for (let round = 0; round < rounds; round++) {
      // The first save comes after the watcher has filled its cache, as a person's would.
      await sleep(round === 0 ? 5000 : 2500)
      const before = statSync(types).mtimeMs
      writeFileSync(file, addProperty(readFileSync(file, 'utf8'), `added_${round}`))
      const start = performance.now()
      await until(() => statSync(types).mtimeMs !== before)
      samples.push((performance.now() - start) / 1000)
      if (!readFileSync(types, 'utf8').includes(`added_${round}`)) throw new Error('The types lack the saved change.')
    }
  } finally {
    watcher.kill()
  }
  return samples
}

/** GitHub's API: cold, with nothing changed, and after a save. Then each of `others` cold, and authentik.yaml after a save. */
export async function generationRows(rounds: number, others: string[]): Promise<Row[]> {
  const dir = project('github', { 'openapi.json': readFileSync(githubDocument()) })
  runSpecwireCold(dir)
  const { unchanged, node, types, ...cold } = await interleave(rounds, {
    ...coldRuns(dir, 'openapi.json'),
    unchanged: () => runNode(dir, specwireBin, 'generate'),
    types: () => {
      rmSync(join(dir, 'out'), { recursive: true, force: true })
      return runNode(dir, specwireBin, 'types', 'openapi.json', '-o', 'out/api.d.ts')
    },
    node: () => runNode(dir, '-e', ''),
  } as Record<string, () => Usage>)
  const startOver = { 'openapi-typescript': seconds(cold['openapi-typescript'] ?? []) }
  const rows: Row[] = [
    toRow('Cold generation', 's', cold, 'seconds', 0.3),
    toRow('Peak memory', 'MiB', cold, 'mebibytes', 1),
    { measure: 'specwire types', unit: 's', ours: seconds(types ?? []), peers: startOver, target: 0.35 },
    {
      measure: 'Start with nothing changed',
      unit: 's',
      ours: seconds(unchanged ?? []),
      peers: startOver,
      target: 0.05,
    },
    {
      measure: 'The same, beside an empty script',
      unit: 's',
      ours: seconds(unchanged ?? []),
      peers: { Node: seconds(node ?? []) },
    },
    {
      measure: 'Save to types on disk',
      unit: 's',
      ours: await saves(join(dir, 'openapi.json'), rounds, addToGithub),
      peers: startOver,
      target: 0.08,
    },
  ]
  for (const path of others) {
    const file = `openapi${extname(path)}`
    const other = project('other', { [file]: readFileSync(path) })
    const usages = await interleave(rounds, coldRuns(other, file))
    rows.push(toRow(`Cold generation, ${basename(path)}`, 's', usages, 'seconds', 0.5))
    if (basename(path) !== 'authentik.yaml') continue
    rows.push({
      measure: 'Save to types on disk, authentik.yaml, over its own cold run',
      unit: 's',
      ours: await saves(join(other, file), rounds, addToAuthentik),
      peers: { 'a cold run': seconds(usages.specwire ?? []) },
      target: 0.5,
    })
  }
  return rows
}
