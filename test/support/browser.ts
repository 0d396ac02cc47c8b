import { type Browser, chromium } from 'playwright-core'
import { afterAll, test } from 'vitest'
import { chromiumPath } from './chromium.ts'

export { chromiumPath }

/** A test that needs Chromium. The run's first lines say so when these are left out. */
export const browserTest = test.runIf(chromiumPath)

let browser: Promise<Browser> | undefined

afterAll(async () => {
  await (await browser)?.close()
})

/** One browser for the test file. Give each test its own page or context. */
export function launchBrowser() {
  browser ??= chromium.launch({
    executablePath: chromiumPath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  })
  return browser
}
