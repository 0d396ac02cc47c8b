import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { simulated } from './simulation/runtime.ts'
import { story } from './simulation/story.ts'

// SIMULATE_SOURCE names another checkout's packages/fetch/src, to see what the simulation finds there.
const { SIMULATE_RUNS = 400, SIMULATE_FROM = 1, SIMULATE_SOURCE = `${import.meta.dirname}/../src` } = process.env
const load = (file: string) => import(resolve(SIMULATE_SOURCE, file))
const library = { ...(await load('index.ts')), ...(await load('middleware.ts')) }

test(`${SIMULATE_RUNS} random stories of users, faults and restarts break no promise`, { timeout: 0 }, async () => {
  const found: Record<string, { runs: number; firstSeed: number }> = {}
  for (let index = 0; index < Number(SIMULATE_RUNS); index++) {
    const seed = Number(SIMULATE_FROM) + index
    for (const fault of await simulated(seed, (runtime) => story(library, runtime))) {
      found[fault] ??= { runs: 0, firstSeed: seed }
      found[fault].runs++
    }
  }
  expect(found).toEqual({})
})
