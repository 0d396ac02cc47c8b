import { expect } from 'vitest'
import { browserTest } from '../support/browser.ts'
import { checkFramework } from './support/check-framework.ts'
import { type Framework, serverOutputs } from './support/framework.ts'
import { openTab } from './support/tab.ts'

const next: Framework = {
  app: 'next',
  folders: ['app'],
  react: true,
  dev: 'npm run dev -- --hostname $HOST',
  start: 'npm start -- --hostname $HOST',
  pages: {
    '/passed': { call: ['listTasks', 'browser'], hook: ['listTasks', 'browser'] },
    '/resilient': { server: ['listTasks', 'server'] },
  },
}

checkFramework(next, (app, document) => {
  if (document.isLarge) return

  browserTest("without cacheComponents, cache: 'no-store' makes a page dynamic", async () => {
    app().edit('next.config.ts', 'cacheComponents: true,\n  partialPrefetching: true,', '')
    expect(await app().run('npm run build')).toMatch(/ƒ \/$/m)
    const tab = await openTab((await app().serve(next.start)).url)
    await tab.shows(serverOutputs, document)
  })
})
