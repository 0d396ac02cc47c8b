import { brandNames } from '../../config/brands.ts'
import { formatPatterns } from '../../validation/formats.ts'
import { banner, type OutputFiles } from '../output.ts'
import { brandType } from '../syntax/brand-type.ts'
import { formatIdentifier, runtimeFile, runtimeText } from '../validators/runtime.ts'

function checksOf(format: string, name: string): string {
  const test = `runtime.${formatIdentifier(format)}${formatPatterns.has(format) ? '.test' : ''}`
  // The value is never quoted: it may be personal.
  return `export function is${name}(value) {
  return typeof value === 'string' && ${test}(value)
}
export function to${name}(value) {
  if (is${name}(value)) return value
  throw new TypeError('to${name} needs a string of the format ${format}. To test a value first, use is${name}.')
}
`
}

function declarationsOf(format: string, name: string): string {
  return `/** A string of the format \`${format}\`. */
export type ${name} = ${brandType(format)}
/** Whether the value is a string of the format \`${format}\`. */
export declare function is${name}(value: unknown): value is ${name}
/** The same string, checked. It throws a TypeError where the format is not \`${format}\`. */
export declare function to${name}(value: string): ${name}
`
}

/** The name and the checks of each branded format. The checks are the validators' own, so the two always agree. */
export function emitFormats(formats: string[]): OutputFiles {
  const brands = [...brandNames].filter(([format]) => formats.includes(format))
  const each = (write: (format: string, name: string) => string): string =>
    brands.map(([format, name]) => write(format, name)).join('')
  return new Map([
    [runtimeFile, runtimeText()],
    ['formats.mjs', `${banner}import * as runtime from './${runtimeFile}'\n${each(checksOf)}`],
    ['formats.d.mts', banner + each(declarationsOf)],
  ])
}
