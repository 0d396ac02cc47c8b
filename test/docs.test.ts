import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { slugify } from '../docs/.vitepress/github-markdown.ts'
import { sidebar } from '../docs/.vitepress/sidebar.ts'
import { publicPackages } from '../scripts/public-packages.mjs'
import { generateProject } from './support/project.ts'
import { compile } from './support/typescript.ts'

const checkout = fileURLToPath(new URL('..', import.meta.url))
const read = (path) => readFileSync(join(checkout, path), 'utf8')
const manual = readdirSync(join(checkout, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))
const packageReadmes = publicPackages().map(({ folder }) => `packages/${folder}/README.md`)
const pages = ['README.md', ...manual, ...packageReadmes]
/** All of the manual but the site's home page. */
const listed = manual.filter((page) => page !== 'docs/index.md')

function blocksOf(page, language) {
  const text = read(page)
  return [...text.matchAll(/^( *)```(\w*)\n(.*?)^\1```/gms)]
    .filter((match) => language.test(match[2]))
    .map((match) => ({ code: match[3], line: text.slice(0, match.index).split('\n').length }))
}

/** Links a package that some workspace member has installed. */
function link(name, dir) {
  const members = ['packages', 'playground'].flatMap((group) =>
    readdirSync(join(checkout, group)).map((each) => join(group, each)),
  )
  const found = ['.', ...members, 'test/queries']
    .map((member) => join(checkout, member, 'node_modules', name))
    .find(existsSync)
  if (!found) return
  mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true })
  symlinkSync(realpathSync(found), join(dir, 'node_modules', name), 'junction')
}

const aboutBodies = 'docs/bodies.md'

test.each([
  ['as it is', pages.filter((page) => page !== aboutBodies), {}],
  ["in the app's shape", [aboutBodies], { bodies: { case: 'camel', dates: true, bigint: true } }],
])('every example compiles against the task board %s', async (_, pages, options) => {
  const examples = pages.flatMap((page) =>
    blocksOf(page, /^(tsx?|js)$/).map(({ code, line }) => [
      `${page.replace(/\W/g, '-')}-line-${line}.tsx`,
      `${code.replace(/'(\.\.\/)+df\//g, "'./df/")}\nexport {}\n`,
    ]),
  )
  // A YAML block that starts with its file name is a further document.
  const documents = pages
    .flatMap((page) => blocksOf(page, /^yaml$/))
    .flatMap(({ code }) =>
      /^# [\w-]+\.yaml\n/.test(code) && /^openapi:/m.test(code) ? [[code.slice(2, code.indexOf('\n')), code]] : [],
    )
  const globals = `import { createApi } from '@specwire/fetch'
import type { Options } from '@specwire/nuxt'
const client = createApi()
declare global {
  const api: typeof client
  function defineNuxtConfig(config: { modules: string[]; specwire?: Options }): unknown
}`
  const { dir } = await generateProject(
    JSON.parse(read('openapi.json')),
    {
      openapiFile: ['openapi.json', ...documents.map(([name]) => name)],
      validation: true,
      zod: true,
      server: true,
      ...options,
      formats: { uuid: 'branded', hostname: 'branded' },
    },
    Object.fromEntries([...examples, ...documents, ['globals.ts', globals]]),
  )
  const imported = examples.flatMap(([, code]) =>
    [...code.matchAll(/from '((?:@[\w-]+\/)?[\w-]+)[/']/g)].map((match) => match[1]),
  )
  for (const name of new Set([...imported, 'react', '@types/react', '@types/node', '@types/express'])) link(name, dir)

  expect(examples.length).toBeGreaterThan(pages.length)
  expect(await compile(dir, { compilerOptions: { jsx: 'react-jsx', skipLibCheck: true, types: ['node'] } })).toEqual([])
})

test('every link between pages leads somewhere', () => {
  const anchorsOf = (page) => [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) => slugify(title))
  const dead = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)].flatMap(([whole, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return existsSync(join(checkout, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${page}: ${whole}`
    }),
  )
  expect(dead).toEqual([])
})

test('the README lists every page', () => {
  expect(listed.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([])
})

test("the site's sidebar lists every page once", () => {
  const links = sidebar.flatMap(({ items }) => items.map(({ link }) => `docs${link}.md`))
  expect(links.sort()).toEqual(listed.sort())
})

test('no page has syntax that only VitePress reads', () => {
  const onlyVitePress = /^---\n\w+:|^:::|^<<< |\[\[toc\]\]|\[!code |^<(script|style)\b|^#+ .*\{#|^```\w+[ :{]/m
  const outsideBlocks = (page) => read(page).replace(/^(```.*)\n[\s\S]*?^```$/gm, '$1')
  expect(manual.filter((page) => onlyVitePress.test(outsideBlocks(page)))).toEqual([])
})

test.each(packageReadmes)('%s names pages of the manual, and has no link that an installed copy would lose', (page) => {
  const named = [...read(page).matchAll(/`(docs\/[^`]+)`/g)].map(([, path]) => path)
  expect(named).not.toEqual([])
  expect(manual).toEqual(expect.arrayContaining(named))
  expect(read(page)).not.toMatch(/\]\((?!https:)/)
})
