import { expect, test } from 'vitest'
import { answer } from './support/api.ts'
import { checkFramework } from './support/check-framework.ts'

checkFramework(
  {
    app: 'create-vite',
    folders: ['src'],
    react: true,
    dev: 'npm run dev -- --host $HOST --port $PORT',
    start: 'npm run preview -- --host $HOST --port $PORT',
    outputs: {},
  },
  (app, { operations }) => {
    test("neither of the starter's linters complains of the generated files", async () => {
      await app().run('specwire generate')
      await app().run('npm run lint -- --max-warnings 0')
      await app().run('oxlint --deny-warnings --no-ignore src df')
    })

    // The starter has no server of its own.
    test("Vite's server-side entry calls the API, in dev and in a build", async () => {
      const answers = [operations.listTasks, operations.listUsers].map(({ path }) => answer(path, 'server')).join(' ')
      expect(await app().run('node run-entry-server.js')).toContain(answers)
      expect(await app().run('vite build --ssr src/entry-server.ts && node dist/entry-server.js')).toContain(answers)
    })
  },
)
