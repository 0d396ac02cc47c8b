import { createHmac } from 'node:crypto'
import { expect, test, vi } from 'vitest'
import { createWebhookHandler } from '../src/index.ts'
import { json, object, ok, recorder, serve, string } from './serve.ts'

const hook = (schema) => ({ post: { requestBody: json(schema), responses: ok() } })
const paid = object(
  {
    type: { const: 'paid' },
    paid_at: { type: 'string', format: 'date-time' },
    currency: { ...string, default: 'EUR' },
  },
  { required: ['type', 'paid_at'] },
)
const webhooks = {
  paid: hook(paid),
  refunded: hook(object({ type: { const: 'refunded' } })),
  noted: hook(object({ note: string })),
}
const payment = { type: 'paid', paid_at: '1970-01-01T00:00:01Z' }

async function receiver(handlers, options = {}) {
  const { contract } = await serve({ paths: {}, webhooks }, {}, {}, { bodies: { case: 'camel', dates: true } })
  const handle = createWebhookHandler(contract, handlers, { secret: 'key', scheme: 'github', ...options })
  return async (payload, { key = 'key', ...more } = {}) => {
    const body = JSON.stringify(payload)
    const signature = `sha256=${createHmac('sha256', key).update(body).digest('hex')}`
    const headers = { 'content-type': 'application/json', 'x-hub-signature-256': signature, ...more }
    return (await handle(new Request('http://127.0.0.1/hooks', { method: 'POST', headers, body }))).status
  }
}

test("only a verified, valid payload reaches its event's handler, as its type says", async () => {
  const handler = recorder()
  const deliver = await receiver({ paid: handler }, { limits: { bodyBytes: 100 } })
  expect(await deliver(payment, { key: 'other' })).toBe(401)
  expect(await deliver({ ...payment, paid_at: 1 })).toBe(400)
  expect(await deliver({ ...payment, padding: 'x'.repeat(100) })).toBe(413)
  expect(await deliver({ type: 'refunded' })).toBe(204)
  expect(handler.inputs).toEqual([])
  expect(await deliver(payment)).toBe(204)
  expect(handler.inputs[0].body).toEqual({ type: 'paid', paidAt: new Date(1000), currency: 'EUR' })
})

test('a payload that fits two events is not guessed at, and `event` settles it', async () => {
  const [noted, onError] = [recorder(), vi.fn()]
  const both = { ...payment, note: '' }
  expect(await (await receiver({ noted }, { onError }))(both)).toBe(500)
  expect(onError.mock.calls[0][0].message).toContain('fits the webhooks paid, noted')

  const deliver = await receiver({ noted }, { event: ({ request }) => request.headers.get('x-event') })
  expect([await deliver(both, { 'x-event': 'new' }), noted.inputs.length]).toEqual([204, 0])
  expect([await deliver(both, { 'x-event': 'noted' }), noted.inputs.length]).toEqual([204, 1])
})
