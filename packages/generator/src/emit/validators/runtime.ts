import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { formatPatterns } from '../../validation/formats.ts'
import { formatIdentifier } from '../../validation/keywords.ts'
import { runtimeFunctions } from '../../validation/runtime.ts'
import { banner } from '../output.ts'

export const runtimeFile = 'validators/runtime.mjs'

const exported = [...runtimeFunctions.map(({ name }) => name), ...[...formatPatterns.keys()].map(formatIdentifier)]
// A bundler may have renamed a function, such as to `equal$1`.
const mention = new RegExp(`\\b(${exported.join('|').replaceAll('$', '\\$')})(?![\\w$])`, 'g')

/** The line that imports what `code` uses of the runtime, for a module one folder below it. */
export function runtimeImport(code: string[]): string {
  const names = [...new Set(code.flatMap((part) => part.match(mention) ?? []))].sort()
  return names.length > 0 ? `import { ${names.join(', ')} } from "../runtime.mjs"\n` : ''
}

/** Only declarations, so that a bundler keeps just what an app's validators use. */
export function runtimeText(): string {
  const licence = readFileSync(createRequire(import.meta.url).resolve('ajv-formats/LICENSE'), 'utf8').trim()
  return [
    banner,
    ...runtimeFunctions.map((one) => `export ${one.toString().replaceAll('\r\n', '\n')}\n`),
    `/*\nThe regular expressions below come from ajv-formats.\n\n${licence.replaceAll('\r\n', '\n')}\n*/\n`,
    ...[...formatPatterns].map(([format, pattern]) => `export const ${formatIdentifier(format)} = ${pattern}\n`),
  ].join('')
}
