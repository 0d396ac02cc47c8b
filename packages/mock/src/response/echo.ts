import type { Operation, Schema } from '@specwire/generator/model'
import { facets } from '@specwire/generator/validation'
import type { Reading } from '@specwire/server/internal'
import { isRecord, memberSchema } from '@specwire/server/internal'
import { asResponse } from '../data/examples.ts'
import { bare } from '../names.ts'
import type { MockInput } from '../types.ts'

/** From a field's bare name to the path parameter's value. In `/pets/{pet_id}`, the pet's `id` is meant too. */
function pathFields({ path, parameters }: Operation, { params }: MockInput, isOne: boolean): Map<string, unknown> {
  const fields = new Map<string, unknown>()
  for (const { name, key } of parameters.filter((parameter) => parameter.in === 'path')) {
    const isLast = path.replace(/\/$/, '').endsWith(`{${name}}`)
    // In `/users/{id}/posts`, that is no post's id.
    if (isOne || bare(name) !== 'id') fields.set(bare(name), params[key])
    const ending = /(uuid|id|slug|name|number|key)$/.exec(bare(name))?.[0]
    if (isOne && isLast && ending) fields.set(ending, params[key])
  }
  return fields
}

/** Puts the request's own values into an answer, wherever it has the field and stays valid. It changes `value`. */
export function echo(
  value: unknown,
  schema: Schema,
  operation: Operation,
  input: MockInput,
  withBody: boolean,
  reading: Reading,
): void {
  const { schemas, check } = reading
  const flaws = (): number => check(schema, 'response', value).length
  let allowed: number | undefined

  function fill(target: unknown, own: Schema, isOne: boolean): void {
    if (!isRecord(target)) return
    const sent = withBody && isOne && isRecord(input.body) ? asResponse(input.body, own, schemas) : {}
    const fromPath = pathFields(operation, input, isOne)
    const declared = facets(own, schemas).flatMap((part) => Object.keys(part.properties ?? {}))
    for (const field of new Set([...Object.keys(target), ...declared])) {
      const given =
        fromPath.get(bare(field)) ?? (isRecord(sent) && Object.hasOwn(sent, field) ? sent[field] : undefined)
      if (given === undefined || given instanceof Blob || field === '__proto__') continue
      const had = Object.hasOwn(target, field)
      const before = target[field]
      const isNumeric = typeof given === 'string' && String(Number(given)) === given
      const spellings =
        typeof given === 'number' ? [given, String(given)] : isNumeric ? [given, Number(given)] : [given]
      allowed ??= flaws()
      const most = allowed
      const fits = spellings.some((spelling) => {
        target[field] = spelling
        return flaws() <= most
      })
      if (!fits && had) target[field] = before
      else if (!fits) delete target[field]
    }
  }

  function visit(target: unknown, own: Schema): void {
    if (!Array.isArray(target)) fill(target, own, true)
    else for (const [index, item] of target.entries()) fill(item, memberSchema(own, index, schemas), false)
  }

  visit(value, schema)
  if (!isRecord(value)) return
  // An envelope holds the thing itself under a name such as `data`, or under its only name.
  for (const [key, member] of Object.entries(value)) {
    const isPayload = /^(data|results?|items?)$/.test(key) || Object.keys(value).length === 1
    if (isPayload && !('id' in value)) visit(member, memberSchema(schema, key, schemas))
  }
}
