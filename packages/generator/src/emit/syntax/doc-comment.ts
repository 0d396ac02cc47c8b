export interface Documented {
  summary?: string
  description?: string
  deprecated?: boolean
  default?: unknown
  format?: string
}

/** Keeps text from ending the comment, or from starting a tag such as `@deprecated` or `@ts-ignore`. */
function inert(text: string): string {
  if (!/[^ -~\n]|@|\*\//.test(text)) return text
  return text
    .replaceAll('*/', '*\\/')
    .replace(/(^|[\s*/{])@/g, '$1\\@')
    .replace(/[^\P{Cc}\n\r\t]|[\u202a-\u202e\u2066-\u2069]/gu, ' ')
}

/** A doc comment with its closing line break, or `''` where there is nothing to say. */
export function docComment(item: Documented, indent: string): string {
  const summary = item.summary === item.description ? undefined : item.summary
  const text = summary && item.description ? `${summary}\n\n${item.description}` : summary || item.description
  if (!text && !item.format && item.default === undefined && !item.deprecated) return ''
  const lines = text?.trim() ? [inert(text.trim()).replace(/\r\n?|[\u2028\u2029]/g, '\n')] : []
  if (item.format) lines.push(`@format ${inert(item.format).replace(/\s/g, ' ')}`)
  if (item.default !== undefined) lines.push(`@default ${inert(JSON.stringify(item.default)).replace(/\s/g, ' ')}`)
  if (item.deprecated) lines.push('@deprecated')
  const body = lines.join('\n')
  if (!body.includes('\n')) return body && `${indent}/** ${body} */\n`
  return `${indent}/**\n${indent} * ${body.replaceAll('\n', `\n${indent} * `).replaceAll(' * \n', ' *\n')}\n${indent} */\n`
}
