import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { rules } from '../packages/cli/src/commands/lint/rules.ts'
import { runProgram } from '../packages/cli/src/program.ts'
import { declaredType, exportsOf, membersOf, optionsOf, subpaths, typeOf } from './support/public-api.ts'

const sorted = (names) => [...new Set(names)].sort()
const namesOf = (symbols) => sorted(symbols.map(({ name }) => name))

/** For each heading of a page, the code spans in the first column of its tables whose head is `column`. */
function listedIn(page, column) {
  const sections = readFileSync(new URL(`../docs/${page}`, import.meta.url), 'utf8').split(/^#{2,} /m)
  return new Map(
    sections.flatMap((section) => {
      const tables = section.split('\n\n').filter((block) => block.startsWith(`| ${column} `))
      const cells = tables.flatMap((table) => table.split('\n').map((row) => row.split('|')[1] ?? ''))
      const spans = cells.flatMap((cell) => [...cell.matchAll(/`([^` ]+)[^`]*`/g)].map(([, word]) => word))
      return spans.length > 0 ? [[section.slice(0, section.indexOf('\n')), sorted(spans)]] : []
    }),
  )
}

test('exports.md has each name of each public subpath, and no other', () => {
  const exported = subpaths.map((subpath) => [subpath, namesOf(exportsOf(subpath))])
  expect(Object.fromEntries(listedIn('exports.md', 'Names'))).toEqual(Object.fromEntries(exported))
})

test('options.md has each option, and no other', () => {
  const forApps = subpaths.filter((subpath) => /^@specwire\/(fetch|server|query|react-query|swr|mock$)/.test(subpath))
  const functions = forApps.flatMap(exportsOf).filter(optionsOf)
  const options = Object.fromEntries(functions.map((symbol) => [symbol.name, membersOf(optionsOf(symbol))]))
  const within = (members, name) => membersOf(typeOf(members.find((member) => member.name === name)))
  const plugins = membersOf(declaredType('packages/generator/src/config/options.ts', 'Options'))
  const call = membersOf(declaredType('packages/fetch/src/types/options.ts', 'CallInput'))
  const sections = {
    ...options,
    Plugins: plugins,
    openapiFile: within(plugins, 'openapiFile'),
    bodies: within(plugins, 'bodies'),
    'One call': call.filter(({ name }) => !namesOf(options.createApi).includes(name)),
    context: within(options.createApi, 'context'),
    faults: within(options.createMock, 'faults'),
    limits: within(options.createHandler, 'limits'),
    scheme: within(options.verifyWebhook, 'scheme'),
  }

  // A heading such as "paginate and paginateItems" stands for both.
  const listed = [...listedIn('options.md', 'Option')].flatMap(([heading, names]) =>
    heading.split(/ and (?:the .*)?/).flatMap((name) => (name ? [[name, names]] : [])),
  )
  const expected = Object.entries(sections).map(([name, members]) => [name, namesOf(members)])
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(expected))
})

async function helpOf(...command) {
  let text = ''
  const stdout = { write: (chunk) => (text += chunk) }
  await runProgram([...command, '--help'], { stdout, stderr: stdout })
  return text
}

test("cli.md has each command's flags, and no other", async () => {
  const commands = [...(await helpOf()).matchAll(/^ {2}([a-z]+) \[options\]/gm)].map(([, name]) => name)
  const flags = {}
  for (const command of commands) {
    const lines = [...(await helpOf(command)).matchAll(/^ {2}(?:(-\w), )?(--(?!help)[\w-]+)/gm)]
    flags[command] = sorted(lines.flatMap(([, short, long]) => (short ? [short, long] : long)))
  }
  expect(Object.fromEntries(listedIn('cli.md', 'Flag'))).toEqual(flags)
})

test('cli.md has each rule of lint, and no other', () => {
  expect(listedIn('cli.md', 'Rule').get('lint')).toEqual(sorted(Object.keys(rules)))
})
