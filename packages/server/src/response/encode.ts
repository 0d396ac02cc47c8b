import { exactJson } from '@specwire/fetch/internal'
import type { Media } from '@specwire/generator/model'
import { isRecord } from '../values/members.ts'

type Body = ConstructorParameters<typeof Response>[0]

/** Maps a body before it is encoded. For a stream it maps each item's data, and gets the event's name, or `''` for a line. */
export type Prepare = (value: unknown, event?: string) => unknown

/** For a stream whose source throws. */
export interface StreamFailure {
  /** Such an error only ends the stream. A host would log one that it found there. */
  isAbort?(error: unknown): boolean
  /** Is told why a stream breaks off. */
  onError?(error: unknown): void
}

export interface Encoding extends StreamFailure {
  /** Default: nothing is changed. */
  prepare?: Prepare | undefined
  /** What a stream starts with. Default: its first item. */
  opening?: string | undefined
}

/** The platform is several times as quick, but refuses a bigint. */
function jsonOf(value: unknown): string {
  try {
    return JSON.stringify(value) ?? ''
  } catch {
    return exactJson.stringify(value) ?? ''
  }
}

export const textOf = (value: unknown): string => (typeof value === 'string' ? value : jsonOf(value))

function xml(name: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => xml(name, item)).join('')
  const tag = name.replace(/[^\w.-]/g, '_').replace(/^(?![a-z_])/i, '_')
  const inner = isRecord(value)
    ? Object.entries(value)
        .map(([key, member]) => xml(key, member))
        .join('')
    : textOf(value ?? '').replace(/[<>&]/g, (char) => `&#${char.charCodeAt(0)};`)
  return `<${tag}>${inner}</${tag}>`
}

function csv(rows: unknown[]): string {
  const columns = [...new Set(rows.flatMap((row) => (isRecord(row) ? Object.keys(row) : [])))]
  const cell = (value: unknown): string =>
    textOf(value ?? '').replace(/^.*[",\r\n].*$/s, (text) => `"${text.replaceAll('"', '""')}"`)
  const lines = rows.map((row) => (isRecord(row) ? columns.map((column) => row[column]) : [row].flat()))
  return [...(columns.length > 0 ? [columns] : []), ...lines].map((line) => `${line.map(cell).join()}\r\n`).join('')
}

function encodeText(value: unknown, { type, schema }: Media): string {
  if (typeof value === 'string') return value
  if (/xml/.test(type)) return xml(schema.$ref ?? 'response', Array.isArray(value) ? { item: value } : value)
  // JSON is YAML too.
  return /csv/.test(type) ? csv([value].flat()) : textOf(value)
}

function encodeItem(item: unknown, { kind, type, jsonEvents, events }: Media, prepare: Prepare): string {
  if (kind === 'lines') return `${type.includes('json-seq') ? '\x1e' : ''}${jsonOf(prepare(item, ''))}\n`
  const {
    data: given,
    event,
    id,
    retry,
  } = isRecord(item) && 'data' in item ? item : ({ data: item } as Record<string, unknown>)
  const name = String(event ?? 'message')
  const data = prepare(given, name)
  const fields = Object.entries({ event, id, retry }).filter(([, value]) => value !== undefined)
  const isJson = jsonEvents && events?.get(name)?.format !== 'text'
  const lines = (isJson ? jsonOf(data) : textOf(data)).split(/\r\n|[\r\n]/).map((line) => ['data', line])
  return `${[...fields, ...lines].map(([field, value]) => `${field}: ${String(value).replace(/[\r\n]/g, ' ')}\n`).join('')}\n`
}

/** Items are asked for one at a time, and a reader that leaves ends their source. */
function streamOf(
  items: Iterable<unknown> | AsyncIterable<unknown>,
  media: Media,
  { prepare = (value) => value, opening, isAbort, onError }: Encoding,
): ReadableStream<Uint8Array> {
  const iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]()
  const encoder = new TextEncoder()
  let isOver = false
  function end(): void {
    isOver = true
    // A generator that is waiting would hold this up until its next item.
    ;(async () => iterator.return?.())().catch(() => {})
  }
  return new ReadableStream({
    start(controller) {
      if (opening) controller.enqueue(encoder.encode(opening))
    },
    async pull(controller) {
      try {
        const { done, value } = await iterator.next()
        if (isOver) return
        if (done) controller.close()
        else controller.enqueue(encoder.encode(encodeItem(value, media, prepare)))
      } catch (error) {
        if (isOver) return
        if (isAbort?.(error)) controller.close()
        else {
          controller.error(error)
          onError?.(error)
        }
        end()
      }
    },
    cancel: end,
  })
}

function fieldsOf(value: unknown): [string, string | Blob][] {
  return Object.entries(Object(value)).flatMap(([name, member]) =>
    [member].flat().map((item): [string, string | Blob] => [name, item instanceof Blob ? item : textOf(item)]),
  )
}

export function isBytes(value: unknown): value is Blob | ArrayBuffer | Uint8Array<ArrayBuffer> | ReadableStream {
  return [Blob, ArrayBuffer, Uint8Array, ReadableStream].some((kind) => value instanceof kind)
}

/** Encodes a value as a media type. Bytes go as they are. */
export function encodeBody(given: unknown, media: Media | undefined, encoding: Encoding = {}): Body {
  if (isBytes(given) || given instanceof FormData) return given
  if (!media || (typeof given === 'string' && media.kind !== 'json')) return textOf(given)
  if (media.kind === 'sse' || media.kind === 'lines') {
    const isList = Symbol.iterator in Object(given) || Symbol.asyncIterator in Object(given)
    return streamOf(isList ? (given as Iterable<unknown>) : [given], media, encoding)
  }
  const value = encoding.prepare ? encoding.prepare(given) : given
  if (media.kind === 'json') return jsonOf(value)
  if (media.kind === 'form')
    return String(new URLSearchParams(fieldsOf(value).map(([name, item]) => [name, String(item)])))
  if (media.kind !== 'multipart') return encodeText(value, media)
  const form = new FormData()
  for (const [name, item] of fieldsOf(value)) form.append(name, item)
  return form
}
