import { defineConfig } from 'vitest/config'

// Packages import each other's source, so a test never runs against a stale build unless it starts a process.
const conditions = ['specwire-source', 'node']

export default defineConfig({
  ssr: { resolve: { conditions } },
  test: {
    include: ['{packages,playground}/*/test/**/*.test.{ts,tsx}', 'test/**/*.test.ts'],
    globalSetup: 'test/support/announce.ts',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    env: { NEXT_TELEMETRY_DISABLED: '1' },
  },
})
