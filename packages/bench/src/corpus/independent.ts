import type { Direction } from '@specwire/generator'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { follow, object, pointTo, type Raw } from './raw.ts'

const children = ['items', 'additionalProperties', 'not', 'if', 'then', 'else', 'contains', 'propertyNames']
const lists = ['allOf', 'oneOf', 'anyOf', 'prefixItems']
const kept = `type enum const required minimum maximum multipleOf minLength maxLength minItems maxItems uniqueItems
  minProperties maxProperties dependentRequired`.split(/\s+/)

/** Tells whether a value is valid, or gives undefined where Ajv cannot compile the schema. */
export type Judge = (schema: unknown, value: unknown) => boolean | undefined

/** Ajv on the document's own schemas, adjusted only for direction, `nullable` and the keywords of older drafts. */
export function createJudge(document: Raw, direction: Direction): Judge {
  const ajv = new Ajv2020({
    strict: false,
    validateSchema: false,
    logger: false,
    inlineRefs: false,
    code: { optimize: false },
  })
  const ids = new Map<string, string>()
  const pending: string[] = []
  const flag = direction === 'request' ? 'readOnly' : 'writeOnly'
  const isHidden = (schema: unknown): boolean =>
    [schema, ...Object.values(object(object(schema).allOf))].some(
      (each) => object(each)[flag] || follow(document, each)[flag],
    )

  function idOf(ref: string): string {
    if (!ids.has(ref)) pending.push(ref)
    ids.set(ref, ids.get(ref) ?? `schema${ids.size}`)
    return ids.get(ref) ?? ''
  }

  function adjust(value: unknown): unknown {
    if (typeof value === 'boolean') return value
    const raw = object(value)
    const schema: Raw = Object.fromEntries(kept.filter((key) => key in raw).map((key) => [key, raw[key]]))
    if (typeof raw.$ref === 'string') schema.$ref = idOf(raw.$ref)
    if (raw.type === 'file') schema.type = 'string'
    if (!Array.isArray(raw.required)) delete schema.required
    for (const key of children) if (key in raw) schema[key] = adjust(raw[key])
    for (const key of lists) if (Array.isArray(raw[key]) && raw[key].length > 0) schema[key] = raw[key].map(adjust)
    for (const key of ['properties', 'patternProperties'].filter((each) => raw[each])) {
      const entries = Object.entries(object(raw[key]))
      schema[key] = Object.fromEntries(entries.map(([name, each]) => [name, isHidden(each) ? false : adjust(each)]))
    }
    if (Array.isArray(schema.required))
      schema.required = schema.required.filter((name) => object(schema.properties)[name] !== false)
    return raw.nullable === true || raw['x-nullable'] === true ? { anyOf: [schema, { type: 'null' }] } : schema
  }

  const compiled = new Map<unknown, ((value: unknown) => boolean) | undefined>()
  function compile(schema: unknown): ((value: unknown) => boolean) | undefined {
    try {
      const adjusted = adjust(schema)
      for (let ref = pending.pop(); ref; ref = pending.pop())
        ajv.addSchema({ allOf: [adjust(pointTo(document, ref))] }, idOf(ref))
      return ajv.compile({ allOf: [adjusted] })
    } catch {
      return undefined
    }
  }

  return (schema, value) => {
    if (!compiled.has(schema)) compiled.set(schema, compile(schema))
    try {
      return compiled.get(schema)?.(value)
    } catch {
      return undefined
    }
  }
}
