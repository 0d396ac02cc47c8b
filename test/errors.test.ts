import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { plain, sourceTexts } from './support/messages.ts'

const page = readFileSync(new URL('../docs/errors.md', import.meta.url), 'utf8')
const texts = sourceTexts()

/** The first sentence says what happened. The page may give the rest, the remedy, in its own words. */
function openingOf(message) {
  const sentences = message
    .split(/(?<!\.\.)\.(?: |…|$)/)
    .map((sentence) => sentence.replace(/^[…:,. ]+|[…:,. ]+$/g, ''))
  return sentences.find((sentence) => /[a-z]{2}/.test(sentence))
}

test('each message in the source is on the page of errors', () => {
  const messages = texts.filter(({ isMessage }) => isMessage)
  const shown = plain(page).toLowerCase()
  const missing = messages.filter(({ text }) => !shown.includes(openingOf(text).toLowerCase()))

  expect(messages.length).toBeGreaterThan(100)
  expect(missing.map(({ file, text }) => `${file}: ${text}`)).toEqual([])
})

test('each message on the page of errors is in the source', () => {
  // The code spans in the first column of the tables headed "Message". TypeScript's own texts are under another heading.
  const tables = page.split('\n\n').filter((block) => block.startsWith('| Message '))
  const cells = tables.flatMap((table) => table.split('\n').map((row) => row.split(/(?<!\\)\|/)[1] ?? ''))
  const listed = cells.flatMap((cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, span]) => plain(span)))

  expect(listed.length).toBeGreaterThan(100)
  expect(listed.filter((span) => !texts.some(({ text }) => text.includes(span)))).toEqual([])
})
