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
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
}

/** A doc comment with its closing line break, or `''` where there is nothing to say. */
export function docComment(item: Documented, indent: string): string {
  const { summary, description, format, default: value, deprecated } = item
  const hasBoth = summary && description && summary !== description
  const text = (hasBoth ? `${summary}\n\n${description}` : summary || description)?.trim()
  if (!text && !format && value === undefined && !deprecated) return ''
  const lines = text ? [inert(text)] : []
  if (format) lines.push(`@format ${inert(format).replace(/\s/g, ' ')}`)
  if (value !== undefined) lines.push(`@default ${inert(JSON.stringify(value)).replace(/\s/g, ' ')}`)
  if (deprecated) lines.push('@deprecated')
  const body = lines.join('\n')
  if (!body.includes('\n')) return body && `${indent}/** ${body} */\n`
  return `${indent}/**\n${indent} * ${body.replaceAll('\n', `\n${indent} * `).replaceAll(' * \n', ' *\n')}\n${indent} */\n`
}
