import { expect, test } from 'vitest'
import { browserTest } from '../support/browser.ts'
import { checkFramework } from './support/check-framework.ts'
import { type Framework, node22, type Outputs, serverOutputs } from './support/framework.ts'
import { patience } from './support/shell.ts'
import { openTab } from './support/tab.ts'

const outputs: Outputs = {
  ...serverOutputs,
  nitro: ['listTasks', 'server'],
  nitroComputed: ['listUsers', 'server'],
  sharedOnServer: ['listTasks', 'server'],
  sharedInNitro: ['listTasks', 'server'],
  sharedInBrowser: ['listTasks', 'browser'],
}

const nuxt: Framework = {
  app: 'nuxt',
  node: node22,
  folders: ['app', 'server', 'shared'],
  typeCheck: 'nuxt typecheck',
  dev: 'npm run dev',
  start: 'npm run preview',
  outputs,
  pages: { '/prerendered': outputs },
}

checkFramework(nuxt, (app, document) => {
  if (document.isLarge) return
  const configure = (options: string) => app().edit('nuxt.config.ts', 'devtools:', `specwire: ${options},\n  devtools:`)

  test('the specwire key is typed', async () => {
    // Valid when it runs, so that only the type check can object.
    configure("{ validation: false as boolean | 'never' }")
    const { output } = await app().attempt('nuxt typecheck')
    expect(output).toMatch(/nuxt\.config\.ts.*"never".* is not assignable/)
  })

  browserTest('with the mock option, the mock answers in all three folders', async () => {
    configure('{ mock: true }')
    const tab = await openTab((await app().serve(nuxt.dev)).url)
    const madeUp = Object.keys(outputs).map((id) => [id, expect.stringContaining('"id":')])
    await expect.poll(tab.read, patience).toMatchObject(Object.fromEntries(madeUp))
  })
})
