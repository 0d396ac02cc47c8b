// Follows docs/getting-started.md word for word. The sentence before a code block says what a reader does with it.
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { outsideEnv, publishedBefore } from '../../scripts/outside.mjs'
import { checkout } from '../../scripts/public-packages.mjs'
import { browserTest, launchBrowser } from '../support/browser.ts'
import { startProgram } from '../support/process.ts'
import { scratchDir, writeFiles } from '../support/scratch.ts'
import { patience } from './support/shell.ts'

const page = readFileSync(join(checkout, 'docs/getting-started.md'), 'utf8')
const steps = [...page.matchAll(/([^\n]*)\n\n```(\w+)\n(.*?)```/gs)].map(([, lead, language, code]) => ({
  lead,
  language,
  code,
}))

/** The lines of a diff that have this sign, without it. */
const side = (diff, sign) =>
  diff
    .split('\n')
    .flatMap((line) => (line.startsWith(sign) ? line.slice(1) : []))
    .join('\n')

browserTest('getting started leads from an empty folder to a call that works, and to the error it shows', async () => {
  let dir = join(scratchDir(), 'empty')
  mkdirSync(dir)
  const start = (command) =>
    startProgram(dir, ['sh', '-c', command], outsideEnv, { npm_config_before: publishedBefore })
  const tab = await (await launchBrowser()).newPage()
  const seen = []
  let devServer: ReturnType<typeof start>
  let last: { code: number; output: string }

  onTestFinished(() => devServer?.stop())

  async function run(command, shouldFail) {
    if (command.startsWith('cd ')) dir = join(dir, command.slice('cd '.length))
    else if (command === 'npm run dev') devServer = start(command)
    else {
      last = await start(command.replace('<clone>', `'${checkout}'`)).exited
      expect(last.code !== 0, `\`${command}\` ended with ${last.code}:\n${last.output}`).toBe(shouldFail)
    }
  }

  function edit(file, diff) {
    const text = readFileSync(join(dir, file), 'utf8')
    expect(text).toContain(side(diff, '-'))
    writeFiles(dir, { [file]: text.replace(side(diff, '-'), side(diff, '+')) })
  }

  const checks = {
    async 'The page says:'(text) {
      await vi.waitFor(() => expect(devServer.output()).toMatch(/Local: .*\n/), patience)
      await tab.goto(/Local: +(\S+)/.exec(devServer.output())[1], { waitUntil: 'commit' })
      await expect.poll(() => tab.textContent('body'), patience).toBe(text)
    },
    'the dev server prints:': (text) => expect.poll(() => devServer.output(), patience).toContain(`${text}\n`),
    'It fails with:': (text) => expect(last.output).toContain(text),
  }

  for (const [index, { lead, language, code }] of steps.entries()) {
    const file = /`([^`]+)`:$/.exec(lead)?.[1]
    const check = Object.keys(checks).find((ending) => lead.endsWith(ending))
    if (language === 'sh') {
      for (const command of code.trim().split('\n')) await run(command, steps[index + 1]?.lead === 'It fails with:')
    } else if (check) {
      await checks[check](code.trim())
      seen.push(check)
    } else if (!file) throw new Error(`The test cannot tell what to do with the block after: ${lead}`)
    else if (language === 'diff') edit(file, code)
    else writeFiles(dir, { [file]: code })
  }

  expect(seen).toEqual(Object.keys(checks))
  // The mended app works against the changed document.
  await checks['The page says:']('Water the plants')
})
