import { _, type CodeKeywordDefinition, type KeywordCxt, type Name } from 'ajv'
import { _Code } from 'ajv/dist/compile/codegen/code.js'
import { callRef } from 'ajv/dist/vocabularies/core/ref.js'
import { formatFunctions, formatPatterns } from './formats.ts'
import { type Compiled, closest } from './runtime.ts'

/** The name that a format's regular expression has in generated code. */
export const formatIdentifier = (format: string): string => `${format.replace(/\W/g, '_')}Format`

/** Refers to a value: by `identifier` in standalone code, and directly in code that is run here. */
function outer({ gen }: KeywordCxt, identifier: string, ref: unknown): Name {
  return gen.scopeValue('keyword', { key: identifier, ref, code: new _Code(identifier) })
}

const hasFormat: CodeKeywordDefinition = {
  keyword: 'hasFormat',
  type: 'string',
  error: { message: '', params: ({ schema }) => _`{format: ${schema}}` },
  code(cxt) {
    const test = formatFunctions.get(cxt.schema)
    if (test) cxt.pass(_`${outer(cxt, test.name, test)}(${cxt.data})`)
    else cxt.pass(_`${outer(cxt, formatIdentifier(cxt.schema), formatPatterns.get(cxt.schema))}.test(${cxt.data})`)
  },
}

/** `anyOf` and `oneOf`, which report the flaws of the closest member alone. */
const union = (keyword: 'someOf' | 'justOneOf'): CodeKeywordDefinition => ({
  keyword,
  error: { message: '' },
  trackErrors: true,
  code(cxt) {
    const { gen, it } = cxt
    const passed = gen.let('passed', 0)
    const ends = gen.const('ends', _`[errors]`)
    for (let schemaProp = 0; schemaProp < cxt.schema.length; schemaProp++) {
      gen.if(keyword === 'someOf' ? _`${passed} === 0` : _`${passed} < 2`, () => {
        const valid = gen.name('valid')
        cxt.subschema({ keyword, schemaProp, compositeRule: true }, valid)
        gen.if(valid, _`${passed}++`, _`${ends}.push(errors)`)
      })
    }
    gen.if(
      _`${passed} === 0`,
      () => {
        if (!it.allErrors) return
        gen.code(_`vErrors = ${outer(cxt, closest.name, closest)}(vErrors, ${ends}, instancePath + ${it.errorPath})`)
        gen.code(_`errors = vErrors.length`)
      },
      () => {
        cxt.reset()
        if (keyword === 'justOneOf') gen.if(_`${passed} > 1`, () => cxt.error(true))
      },
    )
  },
})

export const unionKeywords: CodeKeywordDefinition[] = [union('someOf'), union('justOneOf')]

/** Runs the one member that the value of the sibling `tag` selects. */
const byTag: CodeKeywordDefinition = {
  keyword: 'byTag',
  type: 'object',
  code(cxt) {
    const { gen, data } = cxt
    const { property, values }: { property: string; values: string[][] } = cxt.parentSchema.tag
    const tag = gen.const('tag', _`${data}[${property}]`)
    values.forEach((own, schemaProp) => {
      const selected = own.map((value) => _`${tag} === ${value}`).reduce((a, b) => _`${a} || ${b}`)
      gen.if(selected, () => cxt.subschema({ keyword: 'byTag', schemaProp }, gen.name('valid')))
    })
  },
}

/**
 * Ajv's own `$ref` would compile a schema together with all that it refers to. With `call`, each named schema is
 * compiled once, and can have a module to itself. Its value is the identifier of the validator to call.
 */
export function keywords(validatorOf: (identifier: string) => Compiled | undefined): CodeKeywordDefinition[] {
  const call: CodeKeywordDefinition = {
    keyword: 'call',
    code(cxt) {
      const validator = validatorOf(cxt.schema)
      // Standalone code reads the import at each call, since in a cycle of modules it may not be set yet.
      callRef(cxt, validator ? outer(cxt, cxt.schema, validator) : new _Code(cxt.schema))
    },
  }
  return [call, hasFormat, ...unionKeywords, byTag]
}
