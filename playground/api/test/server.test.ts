import { createHmac } from 'node:crypto'
import { text } from 'node:stream/consumers'
import { expect, test, vi } from 'vitest'
import { listen } from '../../../test/support/server.ts'
import { taskBoard } from '../src/server.ts'

async function start(options?) {
  const origin = await listen(taskBoard(options))
  const call = (method, path, body?, headers?) =>
    body instanceof FormData
      ? fetch(origin + path, { method, body })
      : fetch(origin + path, {
          method,
          headers: { 'content-type': 'application/json', ...headers },
          body: JSON.stringify(body),
        })
  return { call, get: async (path) => (await call('GET', path)).json() }
}

test('a cursor leads through every task once, even when the task that it names is deleted', async () => {
  const { call, get } = await start()
  const first = await get('/tasks?limit=5')
  await call('DELETE', `/tasks/${first.nextCursor}`)
  const second = await get(`/tasks?limit=100&cursor=${first.nextCursor}`)
  expect([...first.items, ...second.items].map(({ id }) => id).join()).toBe('12,11,10,9,8,7,6,5,4,3,2,1')
  expect(second.nextCursor).toBeNull()
})

test('filters combine', async () => {
  const { get } = await start()
  const { items } = await get('/tasks?status=done&assignee_id=platform&search=OPENAPI')
  expect(items.map(({ id }) => id)).toEqual(['3'])
})

test('writes with one Idempotency-Key are applied once, and get one answer', async () => {
  const { call, get } = await start()
  const headers = { 'Idempotency-Key': 'a' }
  const answers = await Promise.all([1, 2, 3].map(() => call('POST', '/tasks', { title: 'Once' }, headers)))
  for (const answer of answers) expect([answer.status, (await answer.json()).id]).toEqual([201, '13'])
  expect((await get('/tasks?search=once')).total).toBe(1)
  for (const _ of [1, 2]) expect((await call('DELETE', '/tasks/13', undefined, headers)).status).toBe(204)
})

test.each([
  ['PATCH', '/tasks/10', { title: 'Locked' }, 409],
  ['POST', '/tasks', { title: ' ' }, 422],
  ['POST', '/tasks', undefined, 400],
  ['GET', '/tasks/99', undefined, 404],
  ['GET', '/me', undefined, 401],
])('%s %s with %j is a problem with status %i', async (method, path, body, status) => {
  const answer = await (await start()).call(method, path, body)
  expect(answer.headers.get('Content-Type')).toBe('application/problem+json')
  expect([answer.status, (await answer.json()).status]).toEqual([status, status])
})

test('an upload is announced on the event stream, and downloads as the same bytes', async () => {
  const { call } = await start()
  const events = (await call('GET', '/events')).body.pipeThrough(new TextDecoderStream())
  const form = new FormData()
  form.set('file', new File([new Uint8Array([0, 255, 7])], 'a.bin'))
  const { id } = await (await call('POST', '/tasks/1/attachments', form)).json()
  let seen = ''
  for await (const chunk of events) {
    seen += chunk
    if (/data: .*\n/.test(seen)) break
  }
  expect(JSON.parse(/data: (.*)/.exec(seen)[1]).task.attachments).toEqual([{ id, name: 'a.bin', size: 3 }])
  expect([...new Uint8Array(await (await call('GET', `/attachments/${id}`)).arrayBuffer())]).toEqual([0, 255, 7])
})

test('an export runs, then finishes', async () => {
  const { call, get } = await start()
  const { id, state } = await (await call('POST', '/exports')).json()
  expect(state).toBe('running')
  await expect
    .poll(async () => (await get(`/exports/${id}`)).csv, { timeout: 20_000 })
    .toContain('1,done,"Choose a name"')
})

test('a task that moves to done is sent to the webhook, signed', async () => {
  const received = []
  const url = await listen(async (request, response) => {
    received.push({ headers: request.headers, body: await text(request) })
    response.writeHead(204).end()
  })
  const { call } = await start({ webhook: { url, secret: `whsec_${btoa('key')}` } })
  await call('PATCH', '/tasks/12', { status: 'done' })
  await vi.waitUntil(() => received.length, 20_000)
  const [{ headers, body }] = received
  const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`
  expect(headers['webhook-signature']).toBe(`v1,${createHmac('sha256', 'key').update(signed).digest('base64')}`)
  expect(JSON.parse(body).id).toBe('12')
})
