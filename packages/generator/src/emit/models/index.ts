import { listedValues } from '../../normalize/schema-lookup.ts'
import { banner, type Output } from '../output.ts'
import { docComment } from '../syntax/doc-comment.ts'
import { quote, typeKey, valueKey } from '../syntax/literal.ts'
import { literalType } from '../syntax/literal-type.ts'
import { type Member, membersOf } from './members.ts'
import { type Model, modelNames } from './names.ts'

/** A plain object literal, which a bundler drops where it is not used. */
function enumValue(name: string, members: Member[]): string {
  return `export const ${name} = { ${members.map((each) => `${valueKey(each.name)}: ${literalType(each.value)}`).join(', ')} }\n`
}

/** A re-exported type cannot share its name with a constant, so the type is spelt out beside it. */
function enumDeclaration({ name, api, key }: Model, members: Member[]): string {
  const schema = api.schemas.get(key) ?? {}
  const rows = members.map(
    (each) => `${docComment(each, '  ')}  readonly ${typeKey(each.name)}: ${literalType(each.value)}\n`,
  )
  const type = listedValues(schema, api.schemas)?.map(literalType).join(' | ')
  return `${docComment(schema, '')}export declare const ${name}: {\n${rows.join('')}}\nexport type ${name} = ${type}\n`
}

/** Each named schema as a type, and each enum as an object too. The types are re-exports, which an editor follows. */
export const emitModels: Output = ({ apis, declared }) => {
  const values = [banner]
  const types = [banner]
  const models = modelNames(apis)
  for (const [index, { file, aliasOf }] of declared.entries()) {
    const exports: string[] = []
    for (const model of models.filter(({ api }) => api === apis[index])) {
      const { name, api, key, direction } = model
      const members = direction === 'response' && membersOf(api.schemas.get(key) ?? {}, api.schemas)
      if (members) {
        values.push(enumValue(name, members))
        types.push(enumDeclaration(model, members))
      } else {
        const alias = aliasOf(key, direction)
        exports.push(alias === name ? `  ${name},\n` : `  ${alias} as ${name},\n`)
      }
    }
    types.push(`export type {\n${exports.join('')}} from ${quote(`./${file.replace(/\.d\.ts$/, '.js')}`)}\n`)
  }
  return [
    ['models.mjs', [...values, 'export {}\n']],
    ['models.d.mts', types],
  ]
}
