import { defineConfig } from 'vitest/config'

export default defineConfig({
  ssr: { resolve: { conditions: ['specwire-source', 'node'] } },
  test: {
    include: ['test/servers/*.check.ts'],
    reporters: 'verbose',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
})
