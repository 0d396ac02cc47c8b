import type { Media, RequestBody } from '@specwire/generator/model'
import { facets, type Issue } from '@specwire/generator/validation'
import { isRecord, memberSchema } from '../data/examples.ts'
import { declaredMedia } from '../media-type.ts'
import { coerce, mayBe, type Reading, Typed } from './coerce.ts'
import {
  type Decode,
  declaredKeys,
  decodeForm,
  membersIn,
  nest,
  type Pair,
  pairsIn,
  readPairs,
  type Styled,
} from './styles.ts'

export interface ReadBody {
  value: unknown
  /** What it came as, and its text where that is JSON. */
  source?: { media: Media; json: string }
  issues: Pick<Issue, 'path' | 'expected' | 'received'>[]
}

/** A field that its `encoding` declares to be one JSON document. */
function readJsonField(pairs: Pair[], name: string, decode: Decode): Typed | undefined {
  const [first, second] = pairs.filter(([key]) => key === name).map(([, value]) => value)
  try {
    return typeof first === 'string' && second === undefined ? new Typed(JSON.parse(decode(first))) : undefined
  } catch {
    return undefined
  }
}

/** The fields of a form as an object, typed as its schema says. */
export function readForm(pairs: Pair[], { schema, encoding }: Media, decode: Decode, reading: Reading): unknown {
  const declared = [...new Set(declaredKeys(schema, reading))].map((name): Styled => {
    const { style, explode = true } = encoding.get(name) ?? {}
    const own = memberSchema(schema, name, reading.schemas)
    // With no style an object is JSON. Its declared members are taken too, but a map would take every other field.
    const usual = declaredKeys(own, reading).length > 0 ? 'form' : 'deepObject'
    return { name, style: style ?? usual, explode, schema: own }
  })
  const fields = new Map<string, unknown>()
  const absorbed = new Set<Pair>()
  for (const field of declared) {
    const { style, contentType } = encoding.get(field.name) ?? {}
    const others = declared.filter((other) => other !== field)
    const json = !style && /json/i.test(contentType ?? '') ? readJsonField(pairs, field.name, decode) : undefined
    const value = json ?? readPairs(pairs, field, others, decode, reading)
    if (value === undefined) continue
    fields.set(field.name, value)
    if (!json && isRecord(value)) for (const pair of membersIn(pairs, field, others, reading)) absorbed.add(pair)
  }
  const isOther = (pair: Pair): boolean =>
    !absorbed.has(pair) && !declared.some(({ name }) => pair[0] === name || pair[0].startsWith(`${name}[`))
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
    const source = { media, json: kind === 'json' ? await bytes.text() : '' }
    if (kind === 'lines' && Array.isArray(value))
      return { value, source, issues: reading.check({ items: itemSchema }, 'request', value) }
    const isOpaque = kind === 'binary' || kind === 'sse' || (kind === 'text' && !mayBe('string', schema, reading))
    return {
      value,
      source,
      issues: isOpaque ? [] : reading.check(schema, 'request', kind === 'multipart' ? withoutBlobs(value) : value),
    }
  } catch (error) {
    return wrong(
      `a body that parses as ${media.type}`,
      `one that does not (${error instanceof Error ? error.message : error})`,
    )
  }
}
