export interface Documented {
  summary?: string
  description?: string
  deprecated?: boolean
  default?: unknown
  format?: string
}

/** Keeps text from ending the comment, or from starting a tag such as `@deprecated` or `@ts-ignore`. */
function inert(text: string): string {
  return text
    .replaceAll('*/', '*\\/')
    .replace(/(^|[\s*/{])@/g, '$1\\@')
    .replace(/[^\P{Cc}\n\r\t]|[\u202a-\u202e\u2066-\u2069]/gu, ' ')
}

/** A doc comment with its closing line break, or `''` where there is nothing to say. */
export function docComment(item: Documented, indent: string): string {
  const summary = item.summary === item.description ? undefined : item.summary
  const text = summary && item.description ? `${summary}\n\n${item.description}` : summary || item.description
  const lines = text?.trim() ? inert(text.trim()).split(/\r\n|[\n\r\u2028\u2029]/) : []
  if (item.format) lines.push(`@format ${inert(item.format).replace(/\s/g, ' ')}`)
  if (item.default !== undefined) lines.push(`@default ${inert(JSON.stringify(item.default)).replace(/\s/g, ' ')}`)
  if (item.deprecated) lines.push('@deprecated')
  if (lines.length === 0) return ''
  if (lines.length === 1) return `${indent}/** ${lines[0]} */\n`
  return `${indent}/**\n${lines.map((line) => `${indent} * ${line}`.trimEnd()).join('\n')}\n${indent} */\n`
}
