import fc from 'fast-check'

// Each arbitrary gives a schema, values that are valid for it, and values that are not. All are worked out together.

const names = fc.constantFrom('a', 'b', 'id', 'two words', 'class', '1st', 'é', 'x-y', 'length')

const primitive = fc.oneof(
  fc.string().map((value) => ({ schema: { type: 'string' }, valid: [value], invalid: [1] })),
  fc.integer().map((value) => ({ schema: { type: 'integer' }, valid: [value], invalid: ['1'] })),
  fc.boolean().map((value) => ({ schema: { type: 'boolean' }, valid: [value], invalid: ['true', null] })),
  fc.uniqueArray(fc.string(), { minLength: 1, maxLength: 3 }).map((values) => ({
    schema: { type: 'string', enum: values },
    valid: values,
    invalid: [`${values.join()}!`],
  })),
)

function objectOf(fields) {
  const full = Object.fromEntries(fields.map(({ name, of }) => [name, of.valid[0]]))
  const without = (name) => Object.fromEntries(Object.entries(full).filter(([key]) => key !== name))
  const required = fields.filter((field) => field.required).map(({ name }) => name)
  return {
    schema: {
      type: 'object',
      properties: Object.fromEntries(fields.map(({ name, of }) => [name, of.schema])),
      required,
    },
    valid: fields.flatMap(({ name, of, required }) => [
      ...of.valid.map((value) => ({ ...full, [name]: value })),
      ...(required ? [] : [without(name)]),
    ]),
    invalid: [
      ...required.map(without),
      ...fields.flatMap(({ name, of }) => of.invalid.map((value) => ({ ...full, [name]: value }))),
    ],
  }
}

/** The same object as an allOf whose last part says what is required. */
function split({ schema: { properties, required }, ...values }, keep) {
  const [first, ...rest] = Object.entries(properties)
  const parts = [
    keep({ type: 'object', properties: Object.fromEntries([first]) }),
    { properties: Object.fromEntries(rest) },
  ]
  return { ...values, schema: { allOf: [...parts, { required }] } }
}

function tagged(members, keep) {
  const refs = members.map(({ schema }) =>
    keep({ ...schema, properties: { ...schema.properties, tag: { type: 'string' } } }),
  )
  const mapping = Object.fromEntries(refs.map(({ $ref }, index) => [`t${index}`, $ref]))
  const withTags = (key) =>
    members.flatMap((member, index) => member[key].map((value) => ({ ...value, tag: `t${index}` })))
  return {
    schema: { oneOf: refs, discriminator: { propertyName: 'tag', mapping } },
    valid: withTags('valid'),
    invalid: withTags('invalid'),
  }
}

/** `keep` stores a schema under a name, and gives a reference to it. */
export function randomSchemas(keep) {
  const few = (made) => ({ schema: made.schema, valid: made.valid.slice(-6), invalid: made.invalid.slice(0, 6) })
  return fc.letrec((tie) => ({
    object: fc
      .uniqueArray(fc.record({ name: names, of: tie('any'), required: fc.boolean() }), {
        selector: ({ name }) => name,
        minLength: 1,
        maxLength: 3,
      })
      .map(objectOf),
    any: fc
      .oneof(
        { maxDepth: 3, depthSize: 'large' },
        primitive,
        tie('object'),
        tie('object').map((made) => split(made, keep)),
        fc.array(tie('object'), { minLength: 2, maxLength: 3 }).map((members) => tagged(members, keep)),
        tie('any').map((made) => ({ ...made, schema: keep(made.schema) })),
        tie('any').map(({ schema, valid, invalid }) => ({
          schema: { type: 'array', items: schema },
          valid: [[], valid],
          invalid: invalid.map((value) => [value]),
        })),
        tie('any').map(({ schema, valid, invalid }) => ({
          schema: { type: 'object', additionalProperties: schema },
          valid: valid.map((value) => ({ key: value })),
          invalid: invalid.map((value) => ({ key: value })),
        })),
        tie('any').map(({ schema, valid, invalid }) => ({
          schema: { anyOf: [schema, { type: 'null' }] },
          valid: [...valid, null],
          invalid: invalid.filter((value) => value !== null),
        })),
      )
      .map(few),
  })).any
}

/** A seeded sample, with the named schemas that it refers to. */
export function sampleSchemas(seed, numRuns) {
  const schemas = {}
  let count = 0
  const keep = (schema) => {
    schemas[`Kept${++count}`] = schema
    return { $ref: `#/components/schemas/Kept${count}` }
  }
  const samples = fc.sample(randomSchemas(keep), { seed, numRuns })
  for (const [index, { schema }] of samples.entries()) schemas[`Sample${index}`] = schema
  return { samples, schemas }
}
