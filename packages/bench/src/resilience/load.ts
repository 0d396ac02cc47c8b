import { pathToFileURL } from 'node:url'
import { table } from '../table.ts'

export interface Report {
  title: string
  head: string[]
  rows: (string | number)[][]
  /** What must be true, and whether it was. */
  claim: string
  holds: boolean
}

/** How long an attempt may take, in milliseconds. */
export const attemptLimit = 500

/** Makes `calls` calls, 32 at a time. Gives the sorted times of those that succeeded. */
export async function load(calls: number, call: (index: number) => Promise<boolean>): Promise<number[]> {
  const times: number[] = []
  let next = 0
  const worker = async (): Promise<void> => {
    while (next < calls) {
      const start = performance.now()
      if (await call(next++).catch(() => false)) times.push(performance.now() - start)
    }
  }
  await Promise.all(Array.from({ length: 32 }, worker))
  return times.sort((a, b) => a - b)
}

export function print({ title, head, rows, claim, holds }: Report): void {
  console.log(`\n${title}\n\n${table(head, rows)}\n\n${claim}: ${holds ? 'holds' : 'MISSED'}`)
  if (!holds) process.exitCode = 1
}

/** Runs a benchmark where its module is the one that the command names. */
export async function runIfMain(moduleUrl: string, benchmark: () => Promise<Report>): Promise<void> {
  if (moduleUrl === pathToFileURL(process.argv[1] ?? '').href) print(await benchmark())
}
