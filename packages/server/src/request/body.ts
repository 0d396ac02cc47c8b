import type { Media, RequestBody } from '@specwire/generator/model'
import { declaredMedia } from '../media-type.ts'
import { Refusal, type RequestIssue } from '../problem.ts'
import { parseJson, readBytes } from './bounded.ts'
import { asJson, mayBe } from './coerce.ts'
import { partsOf, readForm } from './form.ts'
import type { Reading } from './reading.ts'
import { decodeForm, pairsIn } from './styles.ts'

export interface ReadBody {
  value: unknown
  /** What it came as, and its text where that is JSON. */
  source?: { media: Media; json: string }
  issues: RequestIssue[]
}

const utf8 = new TextDecoder('utf-8', { fatal: true })

/** JSON is always UTF-8. Other text may name its charset. */
function decode(bytes: Uint8Array, type: string, { kind }: Media): string {
  if (kind === 'json' || kind === 'lines') return utf8.decode(bytes)
  return new TextDecoder(/;\s*charset="?([\w-]+)/i.exec(type)?.[1]).decode(bytes)
}

function parseText(text: string, media: Media, reading: Reading): unknown {
  const { limits } = reading
  if (media.kind === 'form') return readForm(pairsIn(text, '&', decodeForm, limits), media, decodeForm, reading)
  if (media.kind !== 'lines') return media.kind === 'json' ? parseJson(text, limits) : text
  const records = text.split(text.startsWith('\x1e') ? '\x1e' : '\n')
  return records.filter((record) => record.trim()).map((record) => parseJson(record, limits))
}

async function parse(bytes: Uint8Array<ArrayBuffer>, type: string, media: Media, reading: Reading): Promise<ReadBody> {
  const { kind, schema, itemSchema = {} } = media
  const source = { media, json: '' }
  if (kind === 'binary') return { value: new Blob([bytes], { type }), source, issues: [] }
  if (kind === 'multipart') {
    // Only form data has a parser on the platform, and the other kinds are laid out alike.
    const headers = { 'content-type': type.replace(/^[^;]*/, 'multipart/form-data') }
    const parts = await partsOf(await new Response(bytes, { headers }).formData(), media, reading)
    const value = readForm(parts, media, String, reading)
    return { value, source, issues: reading.check(schema, 'request', asJson(value)) }
  }
  const text = decode(bytes, type, media)
  const value = parseText(text, media, reading)
  if (kind === 'json') return { value, source: { media, json: text }, issues: reading.check(schema, 'request', value) }
  if (kind === 'lines') return { value, source, issues: reading.check({ items: itemSchema }, 'request', value) }
  const isOpaque = kind === 'sse' || (kind === 'text' && !mayBe('string', schema, reading))
  return { value, source, issues: isOpaque ? [] : reading.check(schema, 'request', asJson(value)) }
}

/** Uses up the request's body, where one is declared. It throws a `Refusal` at a limit. */
export async function readBody(
  request: Request,
  declared: RequestBody | undefined,
  reading: Reading,
): Promise<ReadBody> {
  const wrong = (expected: string, received: string, status?: number): ReadBody => ({
    value: undefined,
    issues: [{ path: [], expected, received, status }],
  })
  if (!declared) return { value: undefined, issues: [] }
  const type = request.headers.get('content-type') ?? ''
  const media = declaredMedia(declared.content, type || 'application/octet-stream')
  const isUpload = !media || media.kind === 'binary' || media.kind === 'multipart'
  const bytes = await readBytes(request, isUpload ? reading.limits.uploadBytes : reading.limits.bodyBytes)
  // An empty form, text or file is still a body.
  if (bytes.length === 0 && (!type || !media || media.kind === 'json'))
    return declared.required ? wrong('a body', 'nothing') : { value: undefined, issues: [] }
  if (!media) return wrong(declared.content.map((one) => one.type).join(' or '), type || 'no Content-Type', 415)

  try {
    return await parse(bytes, type, media, reading)
  } catch (error) {
    if (error instanceof Refusal) throw error
    const reason = error instanceof Error ? error.message : error
    return wrong(`a body that parses as ${media.type}`, `one that does not (${reason})`)
  }
}
