import { performance } from 'node:perf_hooks'
import { afterEach, expect, test, vi } from 'vitest'
import { createIdleWorker } from '../src/session/idle.ts'
import { patience } from './documents.ts'

afterEach(() => vi.restoreAllMocks())

/** Says how busy the process is in each wait, and gives the number of waits so far. */
function load(...shares: number[]) {
  let waits = 0
  vi.spyOn(performance, 'eventLoopUtilization').mockImplementation((before) => ({
    idle: 0,
    active: 0,
    utilization: before ? (shares[waits++] ?? 0) : 0,
  }))
  return () => waits
}

test('work waits until the process is quiet, and goes on until it is done', async () => {
  const waits = load(0.9)
  const seen: number[] = []
  const worker = createIdleWorker(async () => seen.push(waits()) < 3)
  worker.start()
  worker.start()
  await vi.waitUntil(() => seen.length === 3, patience)
  expect(seen[0]).toBe(2)
})

test('no step begins after a stop', async () => {
  load()
  const step = vi.fn(async () => {
    worker.stop()
    return true
  })
  const worker = createIdleWorker(step)
  worker.start()
  await vi.waitUntil(() => step.mock.calls.length > 0, patience)
  expect(step).toHaveBeenCalledOnce()
})
