import { facets, possibleTypes } from '@specwire/generator/internal/runtime'
import type { Media, Schema } from '@specwire/generator/model'
import { isRecord, memberSchema } from '../values/members.ts'
import { checkedName, checkFieldCount, jsonIn } from './bounded.ts'
import { coerce, Typed } from './coerce.ts'
import type { Reading } from './reading.ts'
import { type Decode, declaredKeys, membersIn, nest, type Pair, readPairs, type Styled } from './styles.ts'

/** A field that its `encoding` declares to be one JSON document. */
function readJsonField(pairs: Pair[], name: string, decode: Decode, { limits }: Reading): Typed | undefined {
  const [first, second] = pairs.filter(([key]) => key === name).map(([, value]) => value)
  const value = typeof first === 'string' && second === undefined ? jsonIn(decode(first), limits) : undefined
  return value === undefined ? undefined : new Typed(value)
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
    const json =
      !style && /json/i.test(contentType ?? '') ? readJsonField(pairs, field.name, decode, reading) : undefined
    const value = json ?? readPairs(pairs, field, others, decode, reading)
    if (value === undefined) continue
    fields.set(field.name, value)
    if (!json && isRecord(value)) for (const pair of membersIn(pairs, field, others, reading)) absorbed.add(pair)
  }
  const isOther = (pair: Pair): boolean =>
    !absorbed.has(pair) && !declared.some(({ name }) => pair[0] === name || pair[0].startsWith(`${name}[`))
  return coerce({ ...nest(pairs.filter(isOther), decode), ...Object.fromEntries(fields) }, schema, reading)
}

export function takesFile(schema: Schema, { schemas }: Pick<Reading, 'schemas'>): boolean {
  return !possibleTypes(schema, schemas) || facets(schema, schemas).some(({ format }) => format === 'binary')
}

const utf8 = new TextDecoder('utf-8', { fatal: true })

async function textOrFile(file: Blob): Promise<string | Blob> {
  const bytes = await file.arrayBuffer()
  try {
    return utf8.decode(bytes)
  } catch {
    return file
  }
}

/** What a browser sends for a file input in which nothing was chosen. */
const isUnchosen = (value: string | File): boolean => typeof value !== 'string' && value.size === 0 && value.name === ''

/** A part that was sent as a file, but is declared as JSON or as text, is read. */
export async function partsOf(form: FormData, { schema }: Media, reading: Reading): Promise<Pair[]> {
  const { schemas, limits } = reading
  const isBytes = (name: string): boolean => {
    const own = memberSchema(schema, name, schemas)
    const isList = possibleTypes(own, schemas)?.has('array')
    return takesFile(own, reading) || (!!isList && takesFile(memberSchema(own, 0, schemas), reading))
  }
  const parts = [...form].filter(([, value]) => !isUnchosen(value))
  checkFieldCount(parts.length, limits)
  return Promise.all(
    parts.map(async ([name, value]): Promise<Pair> => {
      return [checkedName(name, limits), typeof value === 'string' || isBytes(name) ? value : await textOrFile(value)]
    }),
  )
}
