import fc from 'fast-check'

/** Shapes are JSON Schemas. `members` names the properties of an object. */
function schemas(members: string[], { nullable = true, depth = 3 } = {}) {
  const orNull = (schema) => fc.constantFrom(schema, schema, { ...schema, type: [schema.type, 'null'] })
  const scalar = fc
    .constantFrom('string', 'string', 'string', 'integer', 'number', 'boolean')
    .chain((type) => (nullable || type !== 'string' ? orNull({ type }) : fc.constant({ type })))
  if (depth === 0) return scalar
  const inner = schemas(['a', 'b c', 'é&=', 'constructor'], { nullable, depth: depth - 1 })
  const object = fc
    .tuple(fc.dictionary(fc.constantFrom(...members), inner, { minKeys: 1, maxKeys: 3 }), fc.subarray(members))
    .map(([properties, required]) => ({
      type: 'object',
      properties: { ...properties },
      required: required.filter((name) => Object.hasOwn(properties, name)),
    }))
  const composite = fc.oneof(
    { arbitrary: inner.map((items) => ({ type: 'array', items })), weight: 3 },
    { arbitrary: object, weight: 2 },
    inner.map((additionalProperties) => ({ type: 'object', additionalProperties })),
  )
  return fc.oneof(scalar, nullable ? composite.chain(orNull) : composite)
}

const delimited = ['spaceDelimited', 'pipeDelimited']
const styles = {
  path: ['simple', 'simple', 'label', 'matrix', ...delimited],
  query: ['form', 'form', 'deepObject', ...delimited],
  header: ['simple', 'simple', ...delimited],
  cookie: ['form', 'form', 'cookie'],
}
const names = {
  query: ['q', 'per_page', 'ids[]', 'a b&é=', '$top'],
  header: ['x-one', 'x-two'],
  cookie: ['session', 'a.b'],
  body: ['name', 'tags[]', 'a "b" é', 'x.y'],
}

const rarely = fc.constantFrom(false, false, false, true)

function styleIn(place: string) {
  const allowReserved = place === 'header' ? fc.constant(false) : rarely
  return fc.record({ style: fc.constantFrom(...styles[place]), explode: fc.boolean(), allowReserved })
}

/** Exploded objects share their place with the other parameters, so each has members of its own. */
const membersOf = (name: string) => [1, 2, 3].map((number) => `${name.replace(/\W/g, '')}${number}`)

function parameter(place: string, name: string) {
  const schema = schemas(membersOf(name))
  const encoding = fc.oneof(
    { arbitrary: fc.tuple(styleIn(place), schema).map(([style, schema]) => ({ ...style, schema })), weight: 6 },
    { arbitrary: schema.map((schema) => ({ schema })), weight: 3 },
    schema.map((schema) => ({ content: { 'application/json': { schema } } })),
  )
  return fc
    .tuple(encoding, fc.boolean())
    .map(([rest, required]) => ({ name, in: place, required: required || place === 'path', ...rest }))
}

const isOpen = ({ schema, style = 'form', explode = style === 'form' }) =>
  explode && style !== 'deepObject' && schema?.additionalProperties

/** Nothing says whose a key is, where two maps are exploded side by side. */
const hasOneMap = (list) => list.filter(isOpen).length < 2

const parametersIn = (place: string) =>
  fc
    .subarray(names[place], { maxLength: 2 })
    .chain((chosen) => fc.tuple(...chosen.map((name) => parameter(place, name))))
    .filter(hasOneMap)

const field = (name: string) =>
  fc.record({
    name: fc.constant(name),
    // A form has one word for null and for an empty text.
    schema: schemas(membersOf(name), { nullable: false }),
    required: fc.boolean(),
    encoding: fc.oneof(fc.constant(undefined), styleIn('query'), fc.constant({ contentType: 'application/json' })),
  })

const form = fc
  .subarray(names.body, { minLength: 1, maxLength: 3 })
  .chain((chosen) => fc.tuple(...chosen.map(field)))
  .filter((fields) =>
    hasOneMap(fields.flatMap(({ schema, encoding }) => (encoding?.style ? { schema, ...encoding } : []))),
  )
  .map((fields) => ({
    schema: {
      type: 'object',
      properties: Object.fromEntries(fields.map(({ name, schema }) => [name, schema])),
      required: fields.flatMap(({ name, required }) => (required ? name : [])),
    },
    encoding: Object.fromEntries(fields.flatMap(({ name, encoding }) => (encoding ? [[name, encoding]] : []))),
  }))

const content = fc.oneof(
  fc.constant(undefined),
  schemas(names.body).map((schema) => ({ 'application/json': { schema } })),
  form.map((media) => ({ 'application/x-www-form-urlencoded': media })),
  form.map((media) => ({ 'multipart/form-data': media })),
)

const text = { type: 'string' }
const wildcard = (slot: string) =>
  fc
    .constantFrom(text, { type: 'array', items: text })
    .map((schema) => [{ name: slot, in: 'path', required: true, schema }])
const slots = (...list: string[]) => fc.tuple(...list.map((name) => parameter('path', name)))

const route = fc.oneof(
  ...Object.entries({
    '': slots(),
    '/{id}': slots('id'),
    '/{id}/': slots('id'),
    '/{id}.json': slots('id'),
    '/{owner_id}/é b/{id}': slots('owner_id', 'id'),
    '/{key+}': wildcard('key+'),
    '/{key:path}/meta': wildcard('key:path'),
    '/{name=*/**}': wildcard('name=*/**'),
  }).map(([path, parameters]) => parameters.map((list) => ({ path, list }))),
)

/** An operation, with the end of its path. */
export const operation = fc
  .tuple(route, fc.constantFrom('post', 'patch'), content, ...['query', 'header', 'cookie'].map(parametersIn))
  .map(([{ path, list }, method, content, ...others]) => ({
    path,
    method,
    parameters: [...list, ...others.flat()],
    content,
  }))

const pieces = [
  ...':/?#[]@!$&\'()*+,;= .|"\\%{}\t\n-_~',
  ...['', 'a', 'B', '0', '12', 'é', '\u00a0', '日本', '😀', '\ud83d', '..', '%2F', '%41', '/sub', ':run'],
  ...['null', 'true', '[]', '[1]', '{}', '"a"', '__proto__'],
]

export const oddText = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((list) => list.join(''))

export const plainText = fc.stringMatching(/^[a-z]{4,6}$/)

/** Values of a schema. With `least` at 1, none of them is null or empty. */
export function valuesOf(schema, text, least = 0) {
  const [type, nullable] = [schema.type].flat()
  const of = (inner) => valuesOf(inner, text, least)
  const present = {
    string: () => text,
    integer: () => fc.integer(),
    number: () => fc.constantFrom(0, -1.5, 1e21, 1e-7),
    boolean: () => fc.boolean(),
    array: () => fc.array(of(schema.items), { minLength: least, maxLength: 3 }),
    object() {
      if (!schema.properties)
        return fc.dictionary(text, of(schema.additionalProperties), { minKeys: least, maxKeys: 2 })
      const members = Object.entries(schema.properties).map(([name, inner]) => [name, of(inner)])
      return fc.record(Object.fromEntries(members), least ? {} : { requiredKeys: schema.required })
    },
  }[type]()
  return nullable && !least ? fc.option(present) : present
}
