import type { Media, RequestBody } from '@specwire/generator/model'
import { facets, type Issue } from '@specwire/generator/validation'
import { isRecord, memberSchema } from '../data/examples.ts'
import { declaredMedia } from '../media-type.ts'
import { coerce, mayBe, type Reading } from './coerce.ts'
import { type Decode, decodeForm, nest, type Pair, pairsIn, readPairs } from './styles.ts'

export interface ReadBody {
  value: unknown
  issues: Pick<Issue, 'path' | 'expected' | 'received'>[]
}

/** The fields of a form as an object, typed as its schema says. */
export function readForm(pairs: Pair[], { schema, encoding }: Media, decode: Decode, reading: Reading): unknown {
  const declared = new Set(facets(schema, reading.schemas).flatMap((part) => Object.keys(part.properties ?? {})))
  const fields = new Map<string, unknown>()
  const absorbed = new Set<string>()
  for (const name of declared) {
    const { style = 'form', explode = true } = encoding.get(name) ?? {}
    const styled = { name, style, explode, schema: memberSchema(schema, name, reading.schemas) }
    const value = readPairs(pairs, styled, declared, decode, reading)
    if (value !== undefined) fields.set(name, value)
    if (isRecord(value) && style === 'form') for (const key of Object.keys(value)) absorbed.add(key)
  }
  const isOther = ([key]: Pair): boolean =>
    ![key, key.replace(/\[.*/, '')].some((name) => declared.has(name) || absorbed.has(name))
  return coerce({ ...nest(pairs.filter(isOther), decode), ...Object.fromEntries(fields) }, schema, reading)
}

/** A part that was sent as a file but is declared as JSON or as text is read. */
async function partsOf(form: FormData, { schema }: Media, reading: Reading): Promise<Pair[]> {
  const isBytes = (name: string): boolean => {
    const own = memberSchema(schema, name, reading.schemas)
    const all = [own, memberSchema(own, 0, reading.schemas)].flatMap((one) => facets(one, reading.schemas))
    return all.some(({ format }) => format === 'binary') || !all.some(({ type }) => type?.includes('object'))
  }
  return Promise.all(
    [...form].map(
      async ([name, value]): Promise<Pair> => [
        name,
        typeof value === 'string' || isBytes(name) ? value : await value.text(),
      ],
    ),
  )
}

/** Bytes are a string to a schema. */
function withoutBlobs(value: unknown): unknown {
  if (value instanceof Blob) return 'bytes'
  if (Array.isArray(value)) return value.map(withoutBlobs)
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withoutBlobs(one)]))
    : value
}

async function parse(bytes: Blob, type: string, media: Media, reading: Reading): Promise<unknown> {
  if (media.kind === 'binary') return bytes
  if (media.kind === 'multipart') {
    // Only form data has a parser on the platform, and the other kinds are laid out alike.
    const headers = { 'content-type': type.replace(/^[^;]*/, 'multipart/form-data') }
    return readForm(
      await partsOf(await new Response(bytes, { headers }).formData(), media, reading),
      media,
      String,
      reading,
    )
  }
  const text = await bytes.text()
  if (media.kind === 'form') return readForm(pairsIn(text, '&', decodeForm), media, decodeForm, reading)
  if (media.kind === 'lines') {
    const records = text.split(text.startsWith('\x1e') ? '\x1e' : '\n')
    return records.filter((record) => record.trim()).map((record) => JSON.parse(record))
  }
  return media.kind === 'json' ? JSON.parse(text) : text
}

export async function readBody(
  request: Request,
  declared: RequestBody | undefined,
  reading: Reading,
): Promise<ReadBody> {
  const wrong = (expected: string, received: string): ReadBody => ({
    value: undefined,
    issues: [{ path: [], expected, received }],
  })
  if (!declared) return { value: undefined, issues: [] }
  const type = request.headers.get('content-type') ?? ''
  const bytes = await request.clone().blob()
  const media = declaredMedia(declared.content, type || 'application/octet-stream')
  // An empty form, text or file is still a body.
  if (bytes.size === 0 && (!type || !media || media.kind === 'json'))
    return declared.required ? wrong('a body', 'nothing') : { value: undefined, issues: [] }
  if (!media) return wrong(declared.content.map((one) => one.type).join(' or '), type || 'no Content-Type')

  const { kind, schema, itemSchema = {} } = media
  try {
    const value = await parse(bytes, type, media, reading)
    if (kind === 'lines' && Array.isArray(value))
      return { value, issues: reading.check({ items: itemSchema }, 'request', value) }
    const isOpaque = kind === 'binary' || kind === 'sse' || (kind === 'text' && !mayBe('string', schema, reading))
    return {
      value,
      issues: isOpaque ? [] : reading.check(schema, 'request', kind === 'multipart' ? withoutBlobs(value) : value),
    }
  } catch (error) {
    return wrong(
      `a body that parses as ${media.type}`,
      `one that does not (${error instanceof Error ? error.message : error})`,
    )
  }
}
