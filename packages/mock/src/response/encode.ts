import { exactJson } from '@specwire/fetch/internal'
import type { Media } from '@specwire/generator/model'
import { isRecord } from '../data/examples.ts'

type Body = ConstructorParameters<typeof Response>[0]

export const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : (exactJson.stringify(value) ?? '')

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

function encodeItem(item: unknown, { kind, type, jsonEvents, events }: Media): string {
  if (kind === 'lines') return `${type.includes('json-seq') ? '\x1e' : ''}${exactJson.stringify(item)}\n`
  const { data, event, id, retry } =
    isRecord(item) && 'data' in item ? item : ({ data: item } as Record<string, unknown>)
  const fields = Object.entries({ event, id, retry }).filter(([, value]) => value !== undefined)
  const isJson = jsonEvents && events?.get(String(event ?? 'message'))?.format !== 'text'
  const lines = (isJson ? `${exactJson.stringify(data)}` : textOf(data))
    .split(/\r\n|[\r\n]/)
    .map((line) => ['data', line])
  return `${[...fields, ...lines].map(([name, value]) => `${name}: ${String(value).replace(/[\r\n]/g, ' ')}\n`).join('')}\n`
}

/** Items are asked for one at a time, and a reader that leaves ends their source. */
function streamOf(items: Iterable<unknown> | AsyncIterable<unknown>, media: Media): ReadableStream<Uint8Array> {
  const iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await iterator.next()
      if (done) controller.close()
      else controller.enqueue(new TextEncoder().encode(encodeItem(value, media)))
    },
    cancel() {
      // A generator that is waiting would hold this up until its next item.
      Promise.resolve(iterator.return?.()).catch(() => {})
    },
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
export function encodeBody(value: unknown, media: Media | undefined): Body {
  if (isBytes(value)) return value
  if (!media || media.kind === 'json') return media ? exactJson.stringify(value) : textOf(value)
  if (typeof value === 'string') return value
  if (media.kind === 'sse' || media.kind === 'lines') {
    const isList = Symbol.iterator in Object(value) || Symbol.asyncIterator in Object(value)
    return streamOf(isList ? (value as Iterable<unknown>) : [value], media)
  }
  if (media.kind === 'form')
    return String(new URLSearchParams(fieldsOf(value).map(([name, item]) => [name, String(item)])))
  if (media.kind !== 'multipart') return encodeText(value, media)
  const form = new FormData()
  for (const [name, item] of fieldsOf(value)) form.append(name, item)
  return form
}
