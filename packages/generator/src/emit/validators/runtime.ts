import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import * as checks from '../../validation/checks.ts'
import * as formatTests from '../../validation/format-tests.ts'
import { formatFunctions, formatPatterns } from '../../validation/formats.ts'
import * as issues from '../../validation/issues.ts'
import { banner } from '../output.ts'

export const runtimeFile = 'validators/runtime.mjs'

/** The runtime's name for the function or the regular expression that tests a format. */
export function formatIdentifier(format: string): string {
  return formatFunctions.get(format)?.name ?? `${format.replace(/\W/g, '_')}Format`
}

/** Only declarations, so that a bundler keeps just what an app's validators use. */
export function runtimeText(): string {
  const licence = readFileSync(createRequire(import.meta.url).resolve('ajv-formats/LICENSE'), 'utf8').trim()
  const functions = Object.entries({ ...checks, ...formatTests, ...issues }).sort(([a], [b]) => (a < b ? -1 : 1))
  return [
    banner,
    ...functions.map(([, each]) => `export ${each.toString().replaceAll('\r\n', '\n')}\n`),
    `/*\nThe regular expressions below come from ajv-formats.\n\n${licence.replaceAll('\r\n', '\n')}\n*/\n`,
    ...[...formatPatterns].map(([format, pattern]) => `export const ${formatIdentifier(format)} = ${pattern}\n`),
  ].join('')
}
