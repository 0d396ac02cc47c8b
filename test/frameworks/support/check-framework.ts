import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { browserTest } from '../../support/browser.ts'
import { type App, installApp } from './app.ts'
import { type Document, documents, moved } from './documents.ts'
import { browserOutputs, clickedOutputs, type Framework, type Outputs, serverOutputs } from './framework.ts'
import { openTab } from './tab.ts'

const build = 'npm run build'

/** What no build and no server may print: our warning of untyped calls, and an app's own report of a fault. */
const alarm = /No tsconfig includes|Alarm: /

/** What must hold in each framework, on each document. `more` adds the tests of this framework alone. */
export function checkFramework(framework: Framework, more?: (app: () => App, document: Document) => void) {
  const { typeCheck, outputs = serverOutputs, pages = {} } = framework
  const firstPage = { ...outputs, ...browserOutputs }
  let app: App

  beforeAll(async () => {
    app = await installApp(framework)
  })

  async function checkPage(url: string, shown: Outputs, document: Document) {
    const tab = await openTab(url)
    await tab.shows(shown, document)
    expect(tab.errors, url).toEqual([])
    return tab
  }

  /** Gives the tab of the first page. */
  async function checkPages(origin: string, document: Document) {
    for (const [path, shown] of Object.entries(pages)) await (await checkPage(origin + path, shown, document)).close()
    return checkPage(origin, firstPage, document)
  }

  describe.each(documents)('on $title', (document) => {
    beforeAll(() => app.init(document))
    beforeEach(() => app.clone())

    test('a wrong call fails the type check', async () => {
      const files = app.addWrongCalls(document)
      const { code, output } = await app.attempt(typeCheck ?? build)
      expect(code, output).not.toBe(0)
      for (const file of files) expect(output).toContain(file)
      expect(output.match(/'noSuchParameter' does not exist in type/g), output).toHaveLength(files.length)
    })

    if (typeCheck) test('right calls pass the type check', () => app.run(typeCheck))

    const shipped = document.isLarge ? 'unnamed routes later' : 'every route'
    browserTest(`the build calls the API, and ships ${shipped}`, async () => {
      expect(await app.run(build)).not.toMatch(alarm)
      const server = await app.serve(framework.start)
      const tab = await checkPages(server.url, document)

      const unnamed = document.operations.downloadAttachment.name
      expect(await tab.hasDownloaded(unnamed), `The first load holds ${unnamed}`).toBe(!document.isLarge)
      await tab.showsOnClick(clickedOutputs, document)
      expect(await tab.hasDownloaded(unnamed)).toBe(true)
      expect(server.output()).not.toMatch(alarm)
    })

    browserTest('the dev server calls the API, and a save reaches the running app', async () => {
      const server = await app.serve(framework.dev)
      // A first visit has errors that are not ours: Vite finds dependencies, aborts what is loading, and reloads.
      const first = await openTab(server.url)
      await first.shows(firstPage, document)
      await first.close()
      const tab = await checkPages(server.url, document)
      await tab.showsOnClick(clickedOutputs, document)

      const edited = moved(document)
      await tab.connected()
      app.save(edited)
      await tab.showsOnClick(clickedOutputs, edited)
      await tab.showsOnReload(outputs, edited)
      await checkPages(server.url, edited)
      expect(server.output()).not.toMatch(alarm)
    })

    more?.(() => app, document)
  })
}
