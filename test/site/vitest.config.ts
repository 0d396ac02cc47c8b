import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/site/*.check.ts'],
    globalSetup: 'test/support/announce.ts',
    reporters: 'verbose',
    testTimeout: 180_000,
    hookTimeout: 60_000,
  },
})
