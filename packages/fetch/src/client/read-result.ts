import { readEvents } from '@specwire/fetch/routes'
import { ParseError } from '../errors/parse-error.ts'
import type { ApiRequest } from '../request.ts'
import type { AnyResult } from '../types/result.ts'
import { failedCalls } from './failed-calls.ts'
import { broken } from './network-failure.ts'
import { ownMessage } from './own-message.ts'

/** HTTP/2 has no reason phrases, and these are the answers that a proxy gives with no message. */
const gatewayPhrases: Record<number, string> = {
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
}

/** Reads an answer as the route declares it. */
export async function readResult(request: ApiRequest, response: Response): Promise<AnyResult> {
  const { ok, status } = response
  const type = response.headers.get('content-type') ?? ''
  const parseAs = ok && request.input.parseAs
  const declared = request.route.read?.(status, type, request.input.accept) ?? 'json'
  const reading = parseAs || declared
  // Events may never end, so their body is not read whole, whatever the document says.
  const isEvents = parseAs ? parseAs === 'events' && !/json|html/.test(type) : ok && /event-stream/.test(type)
  const fail = (cause: unknown): never => broken(request, cause)
  const malformed = (text: string, advice?: string): Error => new ParseError(request.operation, status, text, advice)
  let value: unknown
  let wire: unknown
  let text = ''

  if ((parseAs === 'stream' || parseAs === 'events') && response.body === undefined) {
    throw new TypeError(`${request.operation}: this fetch has no streams`)
  }
  if (reading === 'stream') value = response.body
  else if (typeof declared === 'function' && (isEvents || !parseAs))
    value = declared(request, response, fail, malformed)
  else if (isEvents && (parseAs || response.body)) {
    if (!parseAs && !request.route.untyped) {
      response.body?.cancel()
      throw malformed('', ". It is an event stream: pass parseAs: 'events'")
    }
    value = readEvents(request, response, fail, malformed)
  } else if (reading === 'blob' || reading === 'arrayBuffer') value = await response[reading]().catch(fail)
  else {
    text = await response.text().catch(fail)
    if (reading === 'text' || Object(reading).isText?.(text)) value = ok || text ? text : undefined
    else if (reading !== 'skip' && text.trim()) {
      // Many servers label JSON wrongly, so whatever parses is taken. A proxy's page does not parse.
      const mayBeJson = ok || /json/.test(type) || text.startsWith('{')
      try {
        if (reading === 'json' && mayBeJson) value = request.json.parse(text)
      } catch {}
      if (ok && value === undefined) throw malformed(text)
    }
    wire = value
    const { converter } = request.route
    if (converter && parseAs !== 'text') value = converter.received(value, text, response, malformed)
    if (!parseAs) request.hooks.check?.(value, response, false)
  }

  const error = ok
    ? undefined
    : {
        message:
          ownMessage(wire ?? (/plain/.test(type) && text.trim().slice(0, 200))) ??
          `HTTP ${status} ${response.statusText || gatewayPhrases[status] || ''}`.trim(),
        status,
        body: value,
      }
  if (!ok) for (const part of [value, error, response]) failedCalls.set(Object(part), [request, wire])
  return {
    ok,
    status,
    data: ok ? value : undefined,
    error,
    response,
    operation: request.operation,
    stale: !!response.headers.get('specwire-stale'),
  } as AnyResult
}
