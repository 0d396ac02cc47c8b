import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect } from 'vitest'
import { run } from '../../../packages/cli/test/run.ts'
import { createApi } from '../../../packages/fetch/src/index.ts'
import { validate } from '../../../packages/fetch/src/middleware.ts'
import { browserTest, chromiumPath, launchBrowser } from '../../../test/support/browser.ts'
import { copyApp } from '../../../test/support/playground.ts'
import { generateProject } from '../../../test/support/project.ts'

let app: Awaited<ReturnType<typeof copyApp>>
let url: string

beforeAll(async () => {
  if (!chromiumPath) return
  app = await copyApp('vite')
  await app.build('vite/bin/vite.js build')
  url = (await app.serve('vite/bin/vite.js preview')).url
  await launchBrowser()
})

async function useBoard(page) {
  const list = page.getByRole('region', { name: 'Tasks' })
  const details = page.getByRole('complementary')
  const answered = (method, act) =>
    Promise.all([page.waitForEvent('requestfinished', (request) => request.method() === method), act()])
  const rename = async (title) => {
    await details.getByLabel('Title').fill(title)
    await answered('PATCH', () => details.getByLabel('Title').press('Enter'))
  }
  await list.getByText('Load more').click()
  await list.getByText('12 of 12').waitFor()
  await list.getByRole('button', { name: 'Write the release notes' }).click()
  await details.getByText('Design team').waitFor()
  await rename('Feed the zebra')
  await rename(' ')
  const file = { name: 'quokka.txt', mimeType: 'text/plain', buffer: Buffer.from('Hello') }
  await answered('POST', () => details.getByLabel('Attach a file').setInputFiles(file))
  await answered('GET', () => list.getByRole('button', { name: 'Doing', exact: true }).click())
}

/** The page may give up a read before its body has come. */
const isAnswered = ({ status, content }) => status > 0 && (content.text || !content.mimeType.includes('json'))

/** The client's inputs for a recorded request. */
function initOf({ url, postData }, template) {
  const { pathname, searchParams } = new URL(url)
  const segments = pathname.split('/')
  const params = template.split('/').flatMap((part, at) => (part[0] === '{' ? [[part.slice(1, -1), segments[at]]] : []))
  const query = Array.from(searchParams, ([name, text]) => [name, name === 'limit' ? Number(text) : text])
  const isJson = postData?.mimeType.includes('json')
  const upload = pathname.endsWith('/attachments') ? { file: new File(['Hello'], 'a.txt') } : undefined
  return {
    params: Object.fromEntries(params),
    query: Object.fromEntries(query),
    body: isJson ? JSON.parse(postData.text) : upload,
  }
}

browserTest('a HAR that Chromium records gives a document whose validators accept all of it', async () => {
  const path = join(app.dir, 'board.har')
  const context = await (await launchBrowser()).newContext({ recordHar: { path }, serviceWorkers: 'block' })
  const page = await context.newPage()
  await page.goto(url)
  await useBoard(page)
  await context.close()

  expect(await run(app.dir, 'infer', 'board.har', '-o', 'inferred.json')).toMatchObject({ code: 0 })
  expect(await run(app.dir, 'lint', 'inferred.json', '--strict')).toMatchObject({ code: 0 })
  const text = readFileSync(join(app.dir, 'inferred.json'), 'utf8')
  expect(text).not.toMatch(/zebra|quokka|design|release|example\.com/i)
  const document = JSON.parse(text)
  const templates = Object.keys(document.paths)
  expect(templates).toEqual(expect.arrayContaining(['/tasks', '/tasks/{taskId}', '/users/{userId}']))

  const { routes } = await generateProject(document, { validation: true })
  const replay = ({ request, response }, answer = response.content.text) => {
    const { pathname } = new URL(request.url)
    const template = templates.find((each) => new RegExp(`^${each.replace(/\{\w+\}/g, '[^/]+')}$`).test(pathname))
    const headers = { 'content-type': response.content.mimeType }
    const fetch = async () => new Response(answer, { status: response.status, headers })
    const api = createApi({ routes, baseUrl: app.api.url, fetch, middleware: [validate()] })
    return api.request(request.method.toLowerCase(), template, initOf(request, template))
  }
  const recorded = JSON.parse(readFileSync(path, 'utf8')).log.entries.filter(
    ({ request, response }) =>
      request.url.startsWith(app.api.url) && request.method !== 'OPTIONS' && isAnswered(response),
  )
  const statuses = new Set()
  for (const call of recorded) statuses.add((await replay(call)).status)
  expect([...statuses].sort()).toEqual([200, 201, 422])
  const ofTask = recorded.find(({ request }) => /tasks\/\d+$/.test(request.url))
  await expect(replay(ofTask, '{"id":12}')).rejects.toThrow('body.id: expected a string')
})
