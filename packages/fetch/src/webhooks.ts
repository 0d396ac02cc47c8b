import { fromBase64, toBase64, toHex } from './bytes/base64.ts'
import { checkNumbers } from './errors/check-numbers.ts'
import { ParseError } from './errors/parse-error.ts'
import { WebhookError } from './errors/webhook-error.ts'
import type {} from './types/registry.ts'

export { WebhookError }

/** A delivery as a server framework has it. The body must be the bytes that came, never parsed JSON. */
interface Delivery {
  body: string | ArrayBuffer | ArrayBufferView
  headers: Headers | Record<string, string | string[] | undefined>
}

/** A signature of the body in a header of the sender's choice. */
interface CustomScheme {
  header: string
  /** What stands before the signature, such as `'sha256='`. Default: nothing. */
  prefix?: string | undefined
  /** Default: `'hex'`. */
  encoding?: 'hex' | 'base64' | undefined
  /** Default: `'SHA-256'`. */
  hash?: 'SHA-1' | 'SHA-256' | 'SHA-384' | 'SHA-512' | undefined
  /** A header with the time in Unix seconds, which is signed too. Default: none. */
  timestampHeader?: string | undefined
  /** What is signed before the body. Default: the timestamp and a dot. */
  signedPrefix?: ((timestamp: string) => string) | undefined
}

type Parse<Payload> = (text: string) => Payload

/** Where `bodies` gives payloads another shape than they come in, only a parser can make their type true. */
type Parsing<Payload> = [Extract<SpecwireServers[keyof SpecwireServers], { convertsWebhooks: true }>] extends [never]
  ? { parse?: Parse<Payload> | undefined }
  : { parse: Parse<Payload> }

interface VerifyOptions {
  /** Give the new and the old one while a key is rotated. */
  secret: string | readonly string[]
  /** Default: `'standard'`, for Standard Webhooks and Svix. */
  scheme?: 'standard' | 'github' | 'stripe' | CustomScheme | undefined
  /** How far a signed timestamp may be from now, in milliseconds. Default: 300,000. */
  tolerance?: number | undefined
}

/** What a delivery's headers say about it. */
interface Claim extends Pick<CustomScheme, 'encoding' | 'hash'> {
  signatures: string[]
  timestamp?: string | undefined
  signedPrefix: string
}

type HeaderReader = (...names: string[]) => string

const encode = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text)

const after = (prefix: string, texts: string[]): string[] =>
  texts.filter((text) => text.startsWith(prefix)).map((text) => text.slice(prefix.length))

function claimOf(scheme: NonNullable<VerifyOptions['scheme']>, header: HeaderReader): Claim {
  if (scheme === 'github') return claimOf({ header: 'x-hub-signature-256', prefix: 'sha256=' }, header)
  if (scheme === 'stripe') {
    const parts = header('stripe-signature').split(/\s*,\s*/)
    const [timestamp = ''] = after('t=', parts)
    return { signatures: after('v1=', parts), timestamp, signedPrefix: `${timestamp}.` }
  }
  if (scheme === 'standard') {
    const field = (name: string): string => header(`webhook-${name}`, `svix-${name}`)
    const timestamp = field('timestamp')
    const signatures = after('v1,', field('signature').split(' '))
    return { signatures, timestamp, signedPrefix: `${field('id')}.${timestamp}.`, encoding: 'base64' }
  }
  if (!scheme.header) throw new TypeError("verifyWebhook: scheme must be 'standard', 'github', 'stripe' or { header }")
  const { encoding, hash, prefix = '', signedPrefix = (timestamp: string) => `${timestamp}.` } = scheme
  const timestamp = scheme.timestampHeader ? header(scheme.timestampHeader) : undefined
  const signatures = after(prefix, header(scheme.header).split(/\s*,\s*/))
  return { signatures, timestamp, signedPrefix: timestamp === undefined ? '' : signedPrefix(timestamp), encoding, hash }
}

function headerReader(headers: Delivery['headers']): HeaderReader {
  const entries = typeof headers.get === 'function' ? [...(headers as Headers)] : Object.entries(headers)
  const values = new Map(entries.map(([name, value]) => [name.toLowerCase(), `${value ?? ''}`.trim()]))
  return (...names) => {
    const value = names.map((name) => values.get(name.toLowerCase())).find(Boolean)
    if (!value) throw new WebhookError('header', `The delivery has no ${names[0]} header`)
    return value
  }
}

async function bytesOf(delivery: Request | Delivery): Promise<Uint8Array> {
  if ('arrayBuffer' in delivery) return new Uint8Array(await delivery.arrayBuffer())
  const { body } = delivery
  if (typeof body === 'string') return encode(body)
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength)
  if (typeof body?.byteLength === 'number') return new Uint8Array(body)
  throw new TypeError('verifyWebhook: body must be the raw bytes or text. Read it before any JSON parser does.')
}

function keyOf(secret: string, isStandard: boolean): Uint8Array<ArrayBuffer> {
  if (!isStandard) return encode(secret)
  try {
    return fromBase64(secret.replace(/^whsec_/, ''))
  } catch {
    throw new TypeError('verifyWebhook: a Standard Webhooks secret is base64, after an optional whsec_')
  }
}

/** Takes the same time wherever the first difference is. */
function isEqual(expected: string, given: string): boolean {
  let difference = expected.length ^ given.length
  for (let index = 0; index < expected.length; index++)
    difference |= expected.charCodeAt(index) ^ given.charCodeAt(index)
  return difference === 0
}

function parsePayload<Payload>(text: string, parse: Parse<Payload>): Payload {
  try {
    return parse(text)
  } catch (cause) {
    const { message, path } = Object(cause)
    throw Object.assign(new ParseError('verifyWebhook', 200, text, `. ${message}`), { path, cause })
  }
}

/**
 * Checks a delivery's HMAC signature and its age, and gives the payload: parsed where it is JSON, else as text, or by `parse`.
 * It throws a `WebhookError` for a delivery that is not to be trusted.
 */
export async function verifyWebhook<Payload = unknown>(
  delivery: Request | Delivery,
  { secret, scheme = 'standard', tolerance = 300_000, parse }: VerifyOptions & Parsing<Payload>,
): Promise<Payload> {
  const secrets = [secret].flat().filter(Boolean)
  if (secrets.length === 0) throw new TypeError('verifyWebhook: secret is missing')
  checkNumbers('verifyWebhook', 0, { tolerance })
  const claim = claimOf(scheme, headerReader(delivery.headers))
  if (claim.timestamp !== undefined) {
    const age = /^\d+$/.test(claim.timestamp) ? Math.abs(Date.now() - Number(claim.timestamp) * 1000) : Number.NaN
    if (!(age <= tolerance)) throw new WebhookError('timestamp', "The delivery's timestamp is not within the tolerance")
  }

  const body = await bytesOf(delivery)
  const start = encode(claim.signedPrefix)
  const signed = new Uint8Array(start.length + body.length)
  signed.set(start)
  signed.set(body, start.length)
  const algorithm = { name: 'HMAC', hash: claim.hash ?? 'SHA-256' }
  const isBase64 = claim.encoding === 'base64'
  for (const each of secrets) {
    const key = await crypto.subtle.importKey('raw', keyOf(each, scheme === 'standard'), algorithm, false, ['sign'])
    const expected = (isBase64 ? toBase64 : toHex)(new Uint8Array(await crypto.subtle.sign('HMAC', key, signed)))
    if (!claim.signatures.some((given) => isEqual(expected, isBase64 ? given : given.toLowerCase()))) continue
    const text = new TextDecoder().decode(body)
    if (parse) return parsePayload(text, parse)
    try {
      return JSON.parse(text)
    } catch {
      return text as Payload
    }
  }
  throw new WebhookError('signature', "The delivery's signature matches no secret")
}
