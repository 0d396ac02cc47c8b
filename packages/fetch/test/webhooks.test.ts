import { createHmac } from 'node:crypto'
import { sign } from '@octokit/webhooks-methods'
import { Webhook } from 'standardwebhooks'
import { expect, test } from 'vitest'
import { verifyWebhook, WebhookError } from '../src/webhooks.ts'
import { outcome } from './fixtures/servers.ts'

const body = '{ "name": "é" }'
const secret = `whsec_${btoa('a key of some length')}`
const now = () => Math.floor(Date.now() / 1000)
const hmac = (text: string | Uint8Array, hash = 'sha256') => createHmac(hash, secret).update(text)
const reason = async (...args: Parameters<typeof verifyWebhook>) => (await outcome(verifyWebhook(...args))).reason

const standard = (at = now()) => ({
  'webhook-id': 'msg_1',
  'webhook-timestamp': `${at}`,
  'webhook-signature': `v1,AAAA v1a,BBBB ${new Webhook(secret).sign('msg_1', new Date(at * 1000), body)}`,
})
const stripe = (at = now()) => ({ 'Stripe-Signature': `t=${at},v1=00,v1=${hmac(`${at}.${body}`).digest('hex')},v0=11` })
const slack = { header: 'X-Sig', prefix: 'v0=', timestampHeader: 'X-At', signedPrefix: (at: string) => `v0:${at}:` }
const at = now()

test.each([
  ['standard', 'standard', standard()],
  ['github', 'github', { 'x-hub-signature-256': await sign(secret, body) }],
  ['stripe', 'stripe', stripe()],
  [
    'custom',
    { header: 'X-Sig', encoding: 'base64', hash: 'SHA-512' },
    { 'x-sig': hmac(body, 'sha512').digest('base64') },
  ],
  ['custom timed', slack, { 'x-at': `${at}`, 'x-sig': `v0=${hmac(`v0:${at}:${body}`).digest('hex')}` }],
] as const)('the %s scheme takes a true delivery under either key, and no other', async (_, scheme, headers) => {
  const other = `whsec_${btoa('another key')}`
  const request = new Request('https://app.test', { method: 'POST', body, headers })
  expect(await verifyWebhook(request, { secret, scheme })).toEqual({ name: 'é' })
  expect(await verifyWebhook({ body: Buffer.from(body), headers }, { secret: [other, secret], scheme })).toEqual({
    name: 'é',
  })
  expect(await reason({ body: `${body} `, headers }, { secret, scheme })).toBe('signature')
  expect(await reason({ body, headers }, { secret: other, scheme })).toBe('signature')
  expect(await reason({ body, headers: {} }, { secret, scheme })).toBe('header')
})

test('a timestamp must be within the tolerance, on either side', async () => {
  expect(await reason({ body, headers: standard(now() - 400) }, { secret })).toBe('timestamp')
  expect(await reason({ body, headers: stripe(now() + 400) }, { secret, scheme: 'stripe' })).toBe('timestamp')
  expect(await reason({ body, headers: { 'stripe-signature': 'v1=00' } }, { secret, scheme: 'stripe' })).toBe(
    'timestamp',
  )
  expect(await verifyWebhook({ body, headers: standard(now() - 400) }, { secret, tolerance: 600_000 })).toEqual({
    name: 'é',
  })
})

test('the signature covers the raw bytes, and a part of it is not enough', async () => {
  const bytes = new Uint8Array([0xff, 0x41])
  const signature = hmac(bytes).digest('hex')
  const check = (given: string) =>
    verifyWebhook({ body: bytes, headers: { sig: given } }, { secret, scheme: { header: 'sig' } })
  expect(await check(signature.toUpperCase())).toBe('\ufffdA')
  for (const given of [signature.slice(0, -2), `${signature}00`])
    await expect(check(given)).rejects.toThrow(WebhookError)
})

test('a missing secret and a parsed body are faults of the set-up, and say so', async () => {
  await expect(verifyWebhook({ body, headers: standard() }, { secret: '' })).rejects.toThrow('secret is missing')
  await expect(verifyWebhook({ body: JSON.parse(body), headers: standard() }, { secret })).rejects.toThrow('raw bytes')
})
