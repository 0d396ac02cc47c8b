import { createHmac, randomUUID } from 'node:crypto'

export interface WebhookTarget {
  url: string
  /** Base64, with or without the `whsec_` prefix. */
  secret: string
}

/** Posts `payload`, signed as Standard Webhooks describes. */
export async function sendWebhook({ url, secret }: WebhookTarget, payload: unknown): Promise<void> {
  const id = randomUUID()
  const timestamp = String(Math.floor(Date.now() / 1000))
  const body = JSON.stringify(payload)
  const key = Buffer.from(secret.replace(/^whsec_/, ''), 'base64')
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')
  const headers = {
    'Content-Type': 'application/json',
    'Webhook-Id': id,
    'Webhook-Timestamp': timestamp,
    'Webhook-Signature': `v1,${signature}`,
  }
  await fetch(url, { method: 'POST', headers, body }).catch((error) => console.error('The webhook failed:', error))
}
