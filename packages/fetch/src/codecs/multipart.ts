import type { JsonCodec } from '../types/settings.ts'
import { holdsFile, isBytes, isFile, isNativeFile, type NativeFile } from './files.ts'
import { encodeFields, type FormOptions } from './form-fields.ts'
import { type MediaEncoder, matchType } from './media-type.ts'
import { styledPairs } from './styled.ts'
import { isComposite, own, tagOf, textOf } from './values.ts'

export interface MultipartOptions extends FormOptions {
  /** By property: the `contentType` of its `encoding`, which may be a list with wildcards. */
  types?: Record<string, string>
}

interface Part {
  name: string
  content: string | Blob | NativeFile
  type?: string | undefined
  filename?: string
}

/** Only React Native's own FormData can read such a file. A field has no type of its own there. */
function nativeForm(parts: Part[]): FormData {
  const form = new FormData()
  for (const { name, content } of parts) form.append(name, content as Blob)
  return form
}

function partsOf(name: string, value: unknown, declared: string[], json: JsonCodec, isItem = false): Part[] {
  if (value === undefined) return []
  if (isNativeFile(value)) return [{ name, content: value }]
  // An object can only be written as JSON, so that is its label wherever it stands in the list.
  const isObject = isComposite(value) && !Array.isArray(value) && !isBytes(value)
  const listed = declared.filter((type) => !type.includes('*'))
  const exact = listed.find((type) => isObject && /json/i.test(type)) ?? listed[0]
  if (isBytes(value)) {
    const content = /Blob|File/.test(tagOf(value)) ? (value as Blob) : new Blob([value as ArrayBuffer])
    const fits = content.type && (!exact || exact === 'application/octet-stream' || matchType(declared, content.type))
    const type = fits ? content.type : (exact ?? 'application/octet-stream')
    return [{ name, content, type, filename: (content as File).name ?? 'blob' }]
  }
  const asJson = exact !== undefined && /json/i.test(exact)
  // An array is one part for each item, unless it is declared to be one JSON document.
  if (Array.isArray(value) && !isItem && (!asJson || value.some(isFile))) {
    return value.flatMap((item) => partsOf(name, item, declared, json, true))
  }
  if (holdsFile(value, isBytes)) throw new TypeError('a file has to be a field of its own. Pass FormData')
  if (value === null && !asJson) return [{ name, content: '' }]
  const content = asJson ? (json.stringify(value) ?? '') : textOf(value, json)
  return [{ name, content, type: exact ?? (isComposite(value) ? 'application/json' : undefined) }]
}

/** UTF-8 has no code for half of a surrogate pair, and a Blob would put another character in its place. */
function checked(part: Part): Part {
  const texts = [part.name, part.content].filter((each) => typeof each === 'string')
  if (texts.some((text) => /[\ud800-\udfff]/u.test(text))) throw new TypeError('it holds half of a surrogate pair')
  return part
}

/** Quotes a name as the HTML standard does, so that it cannot end its header. */
function quoted(name: string): string {
  return `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`
}

/**
 * Encodes a multipart body. FormData cannot give a part a Content-Type without also making it a file,
 * so the parts are joined in a Blob, which refers to files and does not copy them.
 */
export function multipart(options: MultipartOptions = {}): MediaEncoder {
  return (body, type, json) => {
    if (tagOf(body) === 'FormData') return [body as FormData, type]
    if (typeof body === 'string' || isBytes(body) || tagOf(body) === 'ReadableStream') {
      throw new TypeError('A multipart body needs a name for each part. Pass an object or FormData.')
    }
    const parts = encodeFields(body, options, (name, value, style): Part[] => {
      if (!style || holdsFile(value))
        return partsOf(name, value, own(options.types, name)?.split(/\s*,\s*/) ?? [], json).map(checked)
      const pairs = styledPairs(name, value, { ...style, in: 'part', blanks: true }, json)
      return pairs.map(([key, content]) => checked({ name: key, content }))
    })
    if (parts.some(({ content }) => isNativeFile(content))) return [nativeForm(parts), type]
    const random = globalThis.crypto?.getRandomValues(new Uint32Array(4)) ?? [0, 0].map(() => Math.random() * 2 ** 53)
    const boundary = `specwire-${random.join('')}`
    const chunks = parts.flatMap((part) => [
      `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(part.name)}`,
      part.filename === undefined ? '' : `; filename=${quoted(part.filename)}`,
      part.type ? `\r\nContent-Type: ${part.type.replace(/[\r\n]/g, '')}` : '',
      '\r\n\r\n',
      part.content as string | Blob,
      '\r\n',
    ])
    const bare = type.replace(/;\s*boundary=[^;]*/i, '').replace('*', 'form-data')
    return [new Blob([...chunks, `--${boundary}--\r\n`]), `${bare}; boundary=${boundary}`]
  }
}
