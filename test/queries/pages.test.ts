import { cpSync } from 'node:fs'
import { join } from 'node:path'
import specwire from '@specwire/vite-plugin'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import { build, preview } from 'vite'
import solid from 'vite-plugin-solid'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { chromiumPath, launchBrowser } from '../support/browser.ts'
import { boardDocument, scratchBeside, startBoard } from '../support/playground.ts'
import { writeFiles } from '../support/scratch.ts'

const entries = { Vue: 'vue.js', Svelte: 'svelte.js', Solid: 'solid.jsx', SWR: 'swr.jsx' }

describe.runIf(chromiumPath)('in Chromium', () => {
  let origin: string

  beforeAll(async () => {
    const root = scratchBeside('test/queries')
    const { url } = await startBoard()
    const pages = Object.entries({ ...entries, Form: 'form.jsx' }).map(([name, entry]) => [
      `${name}.html`,
      `<link rel="icon" href="data:,"><main></main><script type="module" src="./${entry}"></script>`,
    ])
    cpSync(join(import.meta.dirname, 'pages'), root, { recursive: true })
    writeFiles(root, { ...Object.fromEntries(pages), 'openapi.json': boardDocument(url) })
    const shared = { root, configFile: false, logLevel: 'error' } as const
    await build({
      ...shared,
      // Only the routes that the scan finds in these pages are there.
      plugins: [
        specwire({ bundle: 'used', zod: true, bodies: { dates: true } }),
        vue(),
        svelte({ configFile: false }),
        solid({ include: /solid\.jsx$/ }),
      ],
      define: { 'import.meta.env.BOARD_URL': JSON.stringify(url) },
      build: { rolldownOptions: { input: pages.map(([name]) => join(root, name)) } },
    })
    const server = await preview({ ...shared, preview: { host: '127.0.0.1', port: 0 } })
    origin = server.resolvedUrls.local[0]
    return () => server.close()
  })

  /** The page, and a check of what its paragraphs say, which any error in the console fails. */
  async function open(name) {
    const page = await (await launchBrowser()).newPage()
    onTestFinished(() => page.close())
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => {
      // The browser logs each answer that is no success.
      if (/error|warning/.test(message.type()) && !message.text().includes('422')) errors.push(message.text())
    })
    await page.goto(`${origin}${name}.html`)
    const shown = () =>
      expect.poll(async () => [...(await page.locator('p').allTextContents()), ...errors], { timeout: 20_000 })
    return { page, shown }
  }

  test("react-hook-form shows a picked Zod schema's errors, and then the server's", async () => {
    const { page, shown } = await open('Form')
    const submit = (title) => page.fill('input', title).then(() => page.press('input', 'Enter'))
    await submit('')
    await shown().toEqual(['too_small', ''])
    await submit('  ')
    await shown().toEqual(['server', ''])
    await submit('From a form')
    await shown().toEqual(['', 'From a form true'])
  })

  test.each(Object.keys(entries))('%s follows an input, refetches after a mutation, and pages', async (name) => {
    const { page, shown } = await open(name)
    await shown().toEqual([expect.stringMatching(/Choose a name,|,Choose a name/), expect.stringMatching(/^\d+$/)])
    await page.fill('input', 'Choose a name')
    await shown().toEqual(['Choose a name', '1'])

    const title = `Try ${name}`
    await page.fill('input', title)
    await shown().toEqual(['', '0'])
    await page.click('text=Add')
    await shown().toEqual([title, '1'])
    await page.click('text=Add')
    await shown().toEqual([`${title},${title}`, '2'])
    await page.click('text=More')
    await shown().toEqual([`${title},${title}`, '2,2'])
  })
})
