import { defineConfig } from 'vitest/config'

const minutes = 60_000

export default defineConfig({
  test: {
    include: ['test/frameworks/*.check.ts'],
    globalSetup: 'test/support/announce.ts',
    reporters: 'verbose',
    testTimeout: 10 * minutes,
    hookTimeout: 10 * minutes,
    maxWorkers: 2,
  },
})
