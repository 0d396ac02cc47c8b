import { _, type CodeKeywordDefinition } from 'ajv'
import { closest } from './checks.ts'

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
        gen.code(
          _`vErrors = ${gen.scopeValue('keyword', { ref: closest })}(vErrors, ${ends}, instancePath + ${it.errorPath})`,
        )
        gen.code(_`errors = vErrors.length`)
      },
      () => {
        cxt.reset()
        if (keyword === 'justOneOf') gen.if(_`${passed} > 1`, () => cxt.error(true))
      },
    )
  },
})

/** For an Ajv, as `specwire lint` runs one on the official schemas. */
export const unionKeywords: CodeKeywordDefinition[] = [union('someOf'), union('justOneOf')]
