// A second opinion: @cfworker/json-schema, run on a document's own schemas. It shares no code with Specwire.
import { Validator } from '@cfworker/json-schema'

const single = ['items', 'additionalItems', 'additionalProperties', 'not', 'if', 'then', 'else', 'contains']
const lists = ['allOf', 'anyOf', 'oneOf', 'prefixItems']
const maps = ['properties', 'patternProperties', 'dependentSchemas']

function pointed(document, ref) {
  const steps = ref.split('/').slice(1)
  const keys = steps.map((step) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~'))
  return keys.reduce((node, key) => node?.[key], document)
}

export function resolved(document, node) {
  return typeof node?.$ref === 'string' ? resolved(document, pointed(document, node.$ref)) : node
}

/** The schema and all that it is composed of. */
function partsOf(document, schema, seen = new Set()) {
  if (typeof schema !== 'object' || !schema || seen.has(schema)) return seen
  seen.add(schema)
  if (typeof schema.$ref === 'string') partsOf(document, pointed(document, schema.$ref), seen)
  for (const part of schema.allOf ?? []) partsOf(document, part, seen)
  return seen
}

/** Plain JSON Schema, with two adjustments: `nullable` lets null through, and hidden properties are not required. */
function adjusted(document, root, direction) {
  const flag = direction === 'request' ? 'readOnly' : 'writeOnly'
  const definitions = {}
  const names = new Map()

  function adjust(schema, enclosing = []) {
    if (Array.isArray(schema)) return schema.map((item) => adjust(item))
    if (typeof schema !== 'object' || !schema) return schema
    const { $id, id, $schema, $defs, definitions: own, example, examples, default: usual, ...rest } = schema
    const copy = Object.fromEntries(Object.entries(rest).filter(([key]) => !key.startsWith('x-')))
    const family = [...enclosing, ...partsOf(document, schema)]
    if (typeof schema.$ref === 'string') {
      if (!names.has(schema.$ref)) {
        const name = `n${names.size}`
        names.set(schema.$ref, name)
        definitions[name] = adjust(pointed(document, schema.$ref) ?? {})
      }
      copy.$ref = `#/definitions/${names.get(schema.$ref)}`
    }
    for (const key of [...single, 'propertyNames']) if (key in copy) copy[key] = adjust(copy[key])
    for (const key of lists) if (copy[key]) copy[key] = copy[key].map((part) => adjust(part, family))
    for (const key of maps) {
      if (copy[key]) copy[key] = Object.fromEntries(Object.entries(copy[key]).map(([name, one]) => [name, adjust(one)]))
    }
    const isHidden = (name) =>
      family.some((part) => [...partsOf(document, part.properties?.[name])].some((property) => property[flag]))
    if (Array.isArray(copy.required)) copy.required = copy.required.filter((name) => !isHidden(name))
    else delete copy.required
    return schema.nullable === true || schema['x-nullable'] === true ? { anyOf: [copy, { type: 'null' }] } : copy
  }

  return { allOf: [adjust(root)], definitions }
}

/** Gives the errors of a value against `schema`, a schema of `document` as its author wrote it. */
export function independentValidator(document, schema, direction = 'response') {
  const draft = /^3\.[12]/.test(String(document.openapi)) ? '2020-12' : '4'
  const validator = new Validator(adjusted(document, schema, direction), draft, false)
  return (value) => validator.validate(value).errors.map((error) => `${error.instanceLocation} ${error.error}`)
}

/** The media type object, or Swagger 2's response, that describes an answer. */
export function declaredAnswer(document, { method, path }, status, contentType) {
  const item = resolved(document, document.paths[path])
  const { responses = {} } = resolved(document, item[method] ?? item.additionalOperations?.[method.toUpperCase()])
  const response = resolved(document, responses[status] ?? responses[`${String(status)[0]}XX`] ?? responses.default)
  const content = response?.content
  return content ? resolved(document, content[contentType] ?? Object.values(content)[0]) : response
}
