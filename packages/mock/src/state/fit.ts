import type { Schema } from '@specwire/generator/model'
import { isRecord, memberSchema, type Reading, setMember, type Trim } from '@specwire/server/internal'
import type { ValueMaker } from '../data/values.ts'
import { seededRandom } from '../random.ts'

/** What the parts of the state share. */
export interface Tools extends Reading {
  seed: number
  makeValue: ValueMaker
  /** Leaves what an answer has. */
  trim: Trim
}

export const meets = (value: unknown, schema: Schema, { check }: Tools): boolean =>
  value !== undefined && check(schema, 'response', value).length === 0

/** An id is a number in one schema and text in the next. */
export function spellings(value: unknown): unknown[] {
  if (typeof value === 'number') return [value, String(value)]
  return typeof value === 'string' && String(Number(value)) === value ? [value, Number(value)] : [value]
}

function repaired(value: unknown, schema: Schema, place: unknown[], tools: Tools): unknown {
  const { check, schemas, makeValue, seed } = tools
  const same = spellings(value).find((spelling) => meets(spelling, schema, tools))
  if (same !== undefined) return same
  if (isRecord(value) || Array.isArray(value)) {
    const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>
    for (const key of new Set(check(schema, 'response', value).flatMap(({ path }) => path.slice(0, 1)))) {
      const member = Object.hasOwn(copy, key) ? copy[key] : undefined
      setMember(copy, `${key}`, repaired(member, memberSchema(schema, key, schemas), [...place, key], tools))
    }
    if (meets(copy, schema, tools)) return copy
  }
  const made = makeValue(schema, seededRandom(seed, place), { name: `${place.at(-1)}`, fresh: true })
  if (!isRecord(made) || !isRecord(value)) return made
  const flawsOf = (object: object): number => check(schema, 'response', object).length
  for (const [key, member] of Object.entries(value))
    if (flawsOf({ ...made, [key]: member }) <= flawsOf(made)) setMember(made, key, member)
  return made
}

/**
 * As much of a value as a schema takes, with what it lacks made up. `place` says which value it is, so that the same
 * is made up each time.
 */
export function fit(value: unknown, schema: Schema, place: unknown[], tools: Tools): unknown {
  return repaired(tools.trim(value, schema), schema, place, tools)
}
