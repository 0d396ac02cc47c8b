import type { JsonObject } from '../../read/json-value.ts'

const delimited = new Map<unknown, string>([
  ['ssv', 'spaceDelimited'],
  ['pipes', 'pipeDelimited'],
  ['tsv', 'tabDelimited'],
])

/** An array's `collectionFormat` as a style. Its default is commas, where that of OpenAPI 3 repeats the name. */
export function collectionStyle(parameter: JsonObject): { style: string; explode: boolean } | undefined {
  if (parameter.type !== 'array') return undefined
  const isForm = parameter.in === 'query' || parameter.in === 'formData'
  const style = delimited.get(parameter.collectionFormat) ?? (isForm ? 'form' : 'simple')
  return { style, explode: isForm && parameter.collectionFormat === 'multi' }
}
