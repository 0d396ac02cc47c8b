import { type Schema, Validator } from '@cfworker/json-schema'
import type { Direction } from '@specwire/generator'
import { object, pointTo, type Raw } from './raw.ts'

const single = 'items additionalItems additionalProperties not if then else contains propertyNames'.split(' ')
const lists = ['allOf', 'anyOf', 'oneOf', 'prefixItems']
const maps = ['properties', 'patternProperties', 'dependentSchemas']
const dropped = /^(x-|(\$id|id|\$schema|\$defs|\$recursive\w+|definitions|examples?|default)$)/

/** The schema and all that it is composed of. */
function partsOf(document: Raw, schema: unknown): Raw[] {
  const parts = new Set([object(schema)])
  for (const part of parts) {
    if (typeof part.$ref === 'string') parts.add(object(pointTo(document, part.$ref)))
    for (const member of Object.values(object(part.allOf))) parts.add(object(member))
  }
  return [...parts]
}

/** This validator compiles patterns in Unicode mode, which refuses a needless escape such as `\_`. */
function inUnicodeMode(pattern: string): string {
  return pattern.replace(/\\([^a-zA-Z\d])/g, (_, char: string) => `\\u{${char.charCodeAt(0).toString(16)}}`)
}

/** Plain JSON Schema, with two adjustments: `nullable` lets null through, and hidden properties are not required. */
function adjusted(document: Raw, root: unknown, direction: Direction): Raw {
  const flag = direction === 'request' ? 'readOnly' : 'writeOnly'
  const definitions: Raw = {}
  const names = new Map<string, string>()
  /** What `$recursiveRef` means here. Left to the validator, it would be the root that this function makes. */
  let anchor: string | undefined

  function pointerFor(ref: string): string {
    let name = names.get(ref)
    if (!name) {
      name = `n${names.size}`
      names.set(ref, name)
      const outer = anchor
      if (object(pointTo(document, ref)).$recursiveAnchor) anchor = ref
      definitions[name] = adjust(pointTo(document, ref) ?? {})
      anchor = outer
    }
    return `#/definitions/${name}`
  }

  function adjust(value: unknown, enclosing: Raw[] = []): unknown {
    if (Array.isArray(value)) return value.map((item) => adjust(item))
    if (typeof value !== 'object' || !value) return value
    const raw = object(value)
    const copy = Object.fromEntries(Object.entries(raw).filter(([key]) => !dropped.test(key)))
    const family = [...enclosing, ...partsOf(document, raw)]
    if (typeof raw.$ref === 'string') copy.$ref = pointerFor(raw.$ref)
    else if (raw.$recursiveRef && anchor) copy.$ref = pointerFor(anchor)
    if (typeof raw.pattern === 'string') copy.pattern = inUnicodeMode(raw.pattern)
    for (const key of single) if (key in raw) copy[key] = adjust(raw[key])
    for (const key of lists) if (Array.isArray(raw[key])) copy[key] = raw[key].map((part) => adjust(part, family))
    for (const key of maps.filter((one) => raw[one])) {
      copy[key] = Object.fromEntries(Object.entries(object(raw[key])).map(([name, one]) => [name, adjust(one)]))
    }
    const isHidden = (name: string): boolean =>
      family.some((part) => partsOf(document, object(part.properties)[name]).some((property) => property[flag]))
    copy.required = Array.isArray(raw.required) ? raw.required.filter((name) => !isHidden(name)) : undefined
    return raw.nullable === true || raw['x-nullable'] === true ? { anyOf: [copy, { type: 'null' }] } : copy
  }

  return { allOf: [adjust(root)], definitions }
}

/**
 * Gives a value's errors against `schema`, a schema of `document` as its author wrote it. Specwire's validators come
 * from Ajv, so this second opinion comes from @cfworker/json-schema, with patterns and formats.
 */
export function secondValidator(document: Raw, schema: unknown, direction: Direction): (value: unknown) => string[] {
  const draft = /^3\.[12]/.test(String(document.openapi)) ? '2020-12' : '4'
  const validator = new Validator(adjusted(document, schema, direction) as Schema, draft, false)
  return (value) => validator.validate(value).errors.map((error) => `${error.instanceLocation} ${error.error}`)
}
