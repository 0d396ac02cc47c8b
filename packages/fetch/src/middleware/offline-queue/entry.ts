import { fromBase64, toBase64 } from '../../bytes/base64.ts'
import { buildRequest } from '../../client/build-request.ts'
import { isSecret, mapSecretQuery } from '../../http/credentials.ts'
import type { ApiRequest } from '../../request.ts'
import type { Security } from '../../route.ts'
import type { ClientOptions } from '../../types/options.ts'

/** A queued write, as `list` and `watch` show it. */
export interface QueueEntry {
  id: string
  /** Only a `pending` entry is sent. The others stay until they are retried or dropped. */
  state: 'pending' | 'refused' | 'unreadable'
  /** Empty for an unreadable entry, as are `method` and `url`. */
  operation: string
  method: string
  url: string
  /** The body, where it is text. */
  body: string | undefined
  /** By `Date.now()`. */
  queuedAt: number
  /** Why it was last not delivered. */
  error: { message: string; status?: number } | undefined
}

/** Version 1 of the stored format. */
export interface Stored extends Omit<QueueEntry, 'id' | 'state'> {
  version: 1
  state: 'pending' | 'refused'
  server: string
  path: string
  security: Security | undefined
  headers: Record<string, string>
  /** A body that is not text, in base64. */
  bytes: string | undefined
  /** Failures that came with an answer. An outage does not count. */
  attempts: number
  /** The call brought credentials of its own, which are not stored. */
  ownCredentials: boolean
  init: Pick<RequestInit, 'credentials' | 'mode' | 'redirect'>
}

/** A call's own credentials. They stay in memory. */
export type Withheld = Pick<ApiRequest, 'url' | 'headers'>

/** The same as the client's `serverName`, also with `routes: false`. */
export function serverNameOf({ server, defaults }: ApiRequest): string {
  return server?.name ?? defaults[0]?.serverName ?? ''
}

/**
 * Builds the write again from what the caller passed. That leaves out all that middleware and the queue's own client
 * add, credentials among it, and a replay goes through them afresh.
 */
export function ownRequest(request: ApiRequest, clientDefaults: readonly ClientOptions[]): ApiRequest {
  const defaults = request.defaults.map((layer) =>
    clientDefaults.includes(layer) ? { ...layer, headers: undefined, query: undefined, cookies: undefined } : layer,
  )
  return buildRequest(request.route, request.input, request.server, defaults, [])
}

/** Splits an `ownRequest` into what is stored and what stays in memory. */
export async function toStored(
  own: ApiRequest,
  extraHeaders: Record<string, string>,
): Promise<{ stored: Stored; withheld: Withheld }> {
  const { route } = own
  const all = Object.entries({ ...own.headers, ...extraHeaders })
  const headers = Object.fromEntries(all.filter(([name]) => !isSecret(own, 'header', name)))
  const secrets = Object.fromEntries(all.filter(([name]) => isSecret(own, 'header', name)))
  const url = mapSecretQuery(own, () => [])
  const text = typeof own.body === 'string' ? own.body : undefined
  const encoded = own.body === undefined || text !== undefined ? undefined : new Response(own.body)
  const type = encoded?.headers.get('content-type')
  if (type) headers['content-type'] ??= type
  const { credentials, mode, redirect } = own.init
  const stored: Stored = {
    version: 1,
    state: 'pending',
    server: serverNameOf(own),
    operation: route.name,
    method: own.method,
    path: route.path,
    security: route.security,
    url,
    headers,
    body: text,
    bytes: encoded && toBase64(new Uint8Array(await encoded.arrayBuffer())),
    queuedAt: Date.now(),
    attempts: 0,
    error: undefined,
    ownCredentials: url !== own.url || Object.keys(secrets).length > 0,
    init: { ...(credentials && { credentials }), ...(mode && { mode }), ...(redirect && { redirect }) },
  }
  return { stored, withheld: { url: own.url, headers: secrets } }
}

/** The entry in a stored text, or the reason why it cannot be read. */
export function readStored(text: string): Stored | string {
  try {
    const stored: Stored = JSON.parse(text)
    if (stored.version !== 1) return `It has version ${stored.version} of the format, and this release reads version 1`
    const texts = [stored.server, stored.operation, stored.method, stored.url, stored.path, stored.body ?? '']
    fromBase64(stored.bytes ?? '')
    const known = stored.state === 'pending' || stored.state === 'refused'
    if (known && stored.headers && texts.every((each) => typeof each === 'string')) return stored
  } catch {}
  return 'It is damaged'
}

export function toEntry(id: string, stored: Stored | string): QueueEntry {
  if (typeof stored === 'string') {
    const error = { message: stored }
    return { id, state: 'unreadable', operation: '', method: '', url: '', body: undefined, queuedAt: 0, error }
  }
  const { state, operation, method, url, body, queuedAt, error } = stored
  return { id, state, operation, method, url, body, queuedAt, error }
}
