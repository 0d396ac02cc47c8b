import { fromBase64 } from '../../bytes/base64.ts'
import type { Security } from '../../route.ts'
import type { ApiContext } from '../../types/context.ts'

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

/** The names in a request's headers, query and cookies, as they go over the wire. */
export type Names = Record<'headers' | 'query' | 'cookies', string[]>

/** Version 1 of the stored format. The first release wrote none of the optional members. */
export interface Stored extends Omit<QueueEntry, 'id' | 'state'> {
  version: 1
  state: 'pending' | 'refused'
  server: string
  path: string
  security: Security | undefined
  headers: Record<string, string>
  /** A body that is not text, in base64. */
  bytes: string | undefined
  /** Failures that came with an answer. */
  attempts: number
  /** A part of it is only in the memory of the run that made it, and no other may send it. */
  ownCredentials: boolean
  init: RequestInit
  /** Those parts, such as `header authorization` or `context tenant`. */
  missing?: string[]
  /** What the client adds to other calls, but did not add to this one. */
  removed?: Names
  /** The route's, for the query that the client adds. */
  names?: Record<string, string> | undefined
  context?: ApiContext
  /** The idempotency key, and its name among `headers`. */
  key?: { value: string; header: string }
  /** It has been sent before, and the server may still be working on that. */
  tried?: boolean
  /** Replays that got no answer. An outage stops counting short of the limit. */
  unanswered?: number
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
