import { expect, onTestFailed, onTestFinished } from 'vitest'
import { launchBrowser } from '../../support/browser.ts'
import { answer } from './api.ts'
import type { Document } from './documents.ts'
import type { Outputs } from './framework.ts'
import { patience } from './shell.ts'

/** Opens `url` in a tab of Chromium, until it is closed or the test ends. */
export async function openTab(url: string) {
  const page = await (await launchBrowser()).newPage()
  page.setDefaultTimeout(patience.timeout)
  const errors: string[] = []
  const requested: string[] = []
  const frames: unknown[] = []

  page.on('pageerror', (error) => errors.push(String(error)))
  page.on('console', (message) => {
    const isMissingIcon = message.location().url.endsWith('/favicon.ico')
    if (message.type() === 'error' && !isMissingIcon) errors.push(message.text())
  })
  page.on('request', (request) => requested.push(request.url()))
  page.on('websocket', (socket) => socket.once('framereceived', (frame) => frames.push(frame)))
  onTestFailed(() => console.log(`The errors of ${url}:\n${errors.join('\n')}`))
  onTestFinished(() => page.close())
  // A dev server may reload the page before it has finished loading.
  await page.goto(url, { waitUntil: 'commit' })

  /** The text of each `<output>`. A page that is reloading has none. */
  const read = () =>
    page
      .$$eval('output', (all) => Object.fromEntries(all.map(({ id, textContent }) => [id, textContent])))
      .catch(() => ({}))

  const answers = (outputs: Outputs, { operations }: Document) =>
    Object.fromEntries(
      Object.entries(outputs).map(([id, [name, caller]]) => [id, answer(operations[name].path, caller)]),
    )

  return {
    read,
    close: () => page.close(),
    /** Waits until the page shows the answers that these calls get by `document`. */
    shows: (outputs: Outputs, document: Document) =>
      expect.poll(read, patience).toMatchObject(answers(outputs, document)),
    /** The same for what the server renders, which a page does not follow by itself. */
    async showsOnReload(outputs: Outputs, document: Document) {
      const onServer = Object.entries(outputs).filter(([, [, caller]]) => caller === 'server')
      await expect
        .poll(() => page.reload().then(read, () => ({})), patience)
        .toMatchObject(answers(Object.fromEntries(onServer), document))
    },
    /** The same for the calls of the page's button, which is clicked until then. The page is not reloaded. */
    async showsOnClick(outputs: Outputs, document: Document) {
      const button = page.getByRole('button', { name: 'Call', exact: true })
      await expect.poll(() => button.click().then(read), patience).toMatchObject(answers(outputs, document))
    },
    /** Waits until the dev server can tell the page of a change. */
    connected: () => expect.poll(() => frames, patience).not.toEqual([]),
    /** What was thrown or logged as an error, hydration errors among them. */
    errors,
    /** Whether anything that the page has downloaded or prefetched holds `text`. */
    async hasDownloaded(text: string) {
      await page.waitForLoadState('networkidle')
      // Chromium keeps no body of a prefetch, so each file is asked for again.
      const own = requested.filter((each) => each.startsWith(new URL(url).origin))
      const bodies = await Promise.all(own.map(async (each) => (await fetch(each)).text()))
      return bodies.some((body) => body.includes(text))
    },
  }
}
