import { join } from 'node:path'
import fc from 'fast-check'
import qs from 'qs'
import { parseTemplate } from 'url-template'
import { expect, test } from 'vitest'
import { browserTest, launchBrowser } from '../../../test/support/browser.ts'
import { generateProject } from '../../../test/support/project.ts'
import { createApi } from '../src/index.ts'
import { bundle } from './fixtures/bundle.ts'
import { array, object, parameter, paths, string } from './fixtures/document.ts'
import { echoServer } from './fixtures/servers.ts'
import { cells, received, styleDocument } from './fixtures/style-table.ts'

const baseUrl = await echoServer()
const { routes, tempDir } = await generateProject(styleDocument)

test.each(cells)('a $type in the $place, $style, explode $explode, arrives as $wire', async (cell) => {
  const { data } = await createApi({ baseUrl, routes }).get(cell.path, cell.init)
  expect(received(cell.place, data)).toBe(cell.wire)
})

browserTest('Chromium sends each cell of the style table but for cookies', async () => {
  const source = `import { createApi } from '@specwire/fetch'; globalThis.api = createApi('/')`
  const content = await bundle(source, {
    alias: { '@specwire/fetch/routes': join(tempDir, 'routes.mjs') },
    format: 'iife',
  })
  const page = await (await launchBrowser()).newPage()
  await page.goto(baseUrl)
  await page.evaluate(content)
  const sent = cells.filter(({ place }) => place !== 'cookie')
  const echoes = await page.evaluate(
    (all) => Promise.all(all.map(async ({ path, init }) => (await globalThis.api.get(path, init)).data)),
    sent,
  )
  expect(sent.map(({ place }, index) => received(place, echoes[index]))).toEqual(sent.map(({ wire }) => wire))
})

const text = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 6 }),
  fc.string({ unit: fc.constantFrom(...':/?#[]@!$&\'()*+,;=%2e. |"\\\n\r\t'), maxLength: 6 }),
)
const filled = text.filter((value) => !/^\.{0,2}$/.test(value))
const list = fc.array(filled, { minLength: 1, maxLength: 3 })

test('qs, URLSearchParams and the Fetch parser read random values back', async () => {
  const fields = object({ one: string, many: array(string) })
  const form = (type: string) => ({ requestBody: { content: { [type]: { schema: fields } } } })
  const { routes } = await generateProject({
    paths: paths({
      'get /p/{id}/end read': {
        parameters: [
          parameter('path', 'id'),
          parameter('query', 'one'),
          parameter('query', 'many', array(string)),
          parameter('query', 'deep', object({ a: string, b: array(fields) }), { style: 'deepObject' }),
          parameter('query', 'raw', string, { allowReserved: true }),
          { in: 'query', name: 'json', content: { 'application/json': { schema: {} } } },
          parameter('cookie', 'c'),
        ],
      },
      'post /form form': form('application/x-www-form-urlencoded'),
      'post /parts parts': form('multipart/form-data'),
    }),
  })
  const api = createApi({ baseUrl, routes })
  const property = fc.asyncProperty(filled, text, list, async (id, one, many) => {
    const deep = { a: one, b: [{ one, many }] }
    const raw = one.replaceAll('%', '')
    const query = { one, many, deep, raw, json: deep }
    const { data } = await api.get('read', { params: { id }, query, cookies: { c: one } })
    const url = new URL(data.url, baseUrl)
    expect(url.pathname.split('/').map(decodeURIComponent)).toEqual(['', 'p', id, 'end'])
    expect([url.searchParams.get('one'), url.searchParams.get('raw')]).toEqual([one, raw])
    expect(url.searchParams.getAll('many')).toEqual(many)
    expect(JSON.parse(url.searchParams.get('json') as string)).toEqual(deep)
    expect(qs.parse(url.search.slice(1)).deep).toEqual(deep)
    expect(data.headers.cookie).toMatch(/^c=[^\s,;\\]*$/)
    expect([`c=${one}`, `c=${encodeURIComponent(one)}`]).toContain(data.headers.cookie)
    for (const name of ['form', 'parts']) {
      const echo = (await api.post(name, { body: { one, many } })).data
      const headers = { 'content-type': echo.headers['content-type'] }
      const parsed = await new Response(Buffer.from(echo.base64, 'base64'), { headers }).formData()
      expect([parsed.get('one'), parsed.getAll('many')]).toEqual([one, many])
    }
  })
  await fc.assert(property, { seed: 4, numRuns: 100 })
})

test('random values expand as they do in an RFC 6570 library', async () => {
  const operators = { simple: '', label: '.', matrix: ';', form: '?' }
  const covered = cells.filter(({ place, style }) => style in operators && (place === 'path' || place === 'query'))
  let sent = ''
  const fetch = async (url: string) => {
    sent = url
    return new Response()
  }
  const api = createApi({ baseUrl: '', routes, fetch })
  // encodeURIComponent leaves these five alone, and they mean the same either way.
  const same = (url: string) => url.replace(/%(21|27|28|29|2A)/g, decodeURIComponent)
  const property = fc.asyncProperty(fc.constantFrom(...covered), filled, list, async (cell, one, many) => {
    const color = { string: one, array: many, object: { R: one, G: many[0] } }[cell.type]
    const call = api.get(cell.path, { [cell.place === 'path' ? 'params' : 'query']: { color } })
    // RFC 6570 lets a dot stand there, and no server could tell it from the delimiter.
    if (cell.style === 'label' && cell.explode && cell.type !== 'string' && JSON.stringify(color).includes('.'))
      return void (await expect(call).rejects.toThrow('holds the delimiter "."'))
    await call
    const template = `${cell.path.replace('{color}', '')}{${operators[cell.style]}color${cell.explode ? '*' : ''}}`
    expect(same(sent)).toBe(same(parseTemplate(template).expand({ color })))
  })
  await fc.assert(property, { seed: 6570, numRuns: 500 })
})
