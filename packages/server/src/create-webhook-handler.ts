import { verifyWebhook, WebhookError } from '@specwire/fetch/webhooks'
import type { Operation } from '@specwire/generator/model'
import { openContract } from './contract.ts'
import { answerFailure } from './failure.ts'
import { answerRefusal, invalidRequest, problem } from './problem.ts'
import { type ReadBody, readBody } from './request/body.ts'
import { jsonIn, readBytes } from './request/bounded.ts'
import type { Reading } from './request/reading.ts'
import type { CommonOptions, Contract, Handle, WebhookHandlers } from './types.ts'
import { fillDefaults } from './values/defaults.ts'

export interface WebhookOptions extends CommonOptions, Omit<Parameters<typeof verifyWebhook>[1], 'parse'> {
  /**
   * Gives the key of a verified delivery's webhook. `payload` is its JSON, not yet checked. Default: the one webhook whose
   * schema the payload meets.
   */
  event?: ((delivery: { request: Request; payload: unknown }) => string | null | undefined) | undefined
}

type LooseHandlers = Record<string, ((input: { body: unknown; request: Request }) => unknown) | undefined>

interface Delivery {
  webhook: Operation
  body: ReadBody
}

const received = (): Response => new Response(null, { status: 204 })

/** Verifies each delivery's signature, checks its payload, and gives that to its event's handler. */
export function createWebhookHandler<Document extends Contract>(
  contract: Document,
  handlers: WebhookHandlers<Document>,
  options: WebhookOptions,
): Handle
export function createWebhookHandler(contract: Contract, handlers: LooseHandlers, options: WebhookOptions): Handle {
  const opened = openContract('createWebhookHandler', contract, options, ['secret', 'scheme', 'tolerance', 'event'])
  const { api, shape, defaults } = opened
  const { secret, scheme, tolerance, event } = options
  // The API sends a payload, so it is seen as a response is.
  const reading: Reading = {
    ...opened.reading,
    check: (schema, _, value) => opened.reading.check(schema, 'response', value),
  }

  /** The webhook that a verified delivery is for, or the answer where there is none. */
  async function identify(
    request: Request,
    bytes: Uint8Array<ArrayBuffer>,
    text: string,
  ): Promise<Delivery | Response> {
    const key = event?.({ request, payload: jsonIn(text, reading.limits) })
    const candidates = event ? api.webhooks.filter(({ path }) => path === key) : api.webhooks
    const read: Delivery[] = []
    for (const webhook of candidates) {
      const copy = new Request(request.url, { method: 'POST', headers: request.headers, body: bytes })
      // The payload's type is that of the first media type, and is never absent.
      const declared = webhook.body && { required: true, content: webhook.body.content.slice(0, 1) }
      read.push({ webhook, body: await readBody(copy, declared, reading) })
    }
    const fitting = read.filter(({ body }) => body.issues.length === 0)
    const keys = [...new Set(fitting.map(({ webhook }) => webhook.path))]
    if (keys.length > 1)
      throw new Error(`A payload fits the webhooks ${keys.join(', ')}. Tell them apart with the option \`event\`.`)
    const [nearest] = read.sort((a, b) => a.body.issues.length - b.body.issues.length)
    // Senders add events, and try again for days where one is refused.
    if (!nearest) return received()
    const issues = nearest.body.issues.map((issue) => ({ ...issue, path: ['body', ...issue.path] }))
    return issues.length === 0 ? nearest : invalidRequest(nearest.webhook.path, issues, issues[0]?.status)
  }

  async function admit(request: Request): Promise<{ key: string; body: unknown } | Response> {
    const bytes = await readBytes(request, reading.limits.bodyBytes)
    const text = await verifyWebhook(
      { body: bytes, headers: request.headers },
      { secret, scheme, tolerance, parse: String },
    )
    const delivery = await identify(request, bytes, text)
    if (delivery instanceof Response) return delivery
    const {
      webhook,
      body: { value, source },
    } = delivery
    if (source && defaults.response) fillDefaults(value, source.media.schema, { ...reading, direction: 'response' })
    return {
      key: webhook.path,
      body: shape && source ? shape.received(webhook, source.media, value, source.json) : value,
    }
  }

  return async (request) => {
    let key: string | undefined
    try {
      const admitted = await admit(request).catch((error) =>
        error instanceof WebhookError ? problem(401, `${error.message}.`) : answerRefusal(error),
      )
      if (admitted instanceof Response) return admitted
      key = admitted.key
      const answer = Object.hasOwn(handlers, key) && (await handlers[key]?.({ body: admitted.body, request }))
      return answer instanceof Response ? answer : received()
    } catch (error) {
      return answerFailure(error, request, key, options)
    }
  }
}
