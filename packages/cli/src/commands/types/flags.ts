import type { PathsFlags } from '@specwire/generator/internal'
import { type Command, Option } from 'commander'
import { UsageError } from '../../exit.ts'

export interface TypesFlags extends PathsFlags {
  output?: string
  redocly?: string
  check?: boolean
}

const switches: Record<keyof PathsFlags | 'check', string> = {
  check: 'write nothing, and exit 1 if the file is stale',
  additionalProperties: 'let each object have further properties',
  alphabetize: 'sort keys by name',
  arrayLength: 'make tuples of minItems and maxItems',
  defaultNonNullable: 'a property with a default is present (default: true)',
  emptyObjectsUnknown: 'an object with no properties may have any',
  enum: 'write TypeScript enums in place of unions',
  conditionalEnums: 'with --enum: only where the values have names or descriptions',
  dedupeEnums: 'with --enum: one enum for each set of values',
  enumValues: "export each enum's values as an array",
  excludeDeprecated: 'leave out what is deprecated',
  exportType: 'write type in place of interface',
  generatePathParams: 'add the path parameters that are not declared',
  immutable: 'make every property and array readonly',
  makePathsEnum: 'export the enum ApiPaths',
  pathParamsAsTypes: 'make template literal types of paths',
  propertiesRequiredByDefault: 'an object with no required list requires all its properties',
  readWriteMarkers: 'mark readOnly and writeOnly properties with $Read and $Write',
  rootTypes: 'export each component as a type, such as SchemaPet',
  rootTypesKeepCasing: "with --root-types: keep the spelling of schemas' names",
  rootTypesNoSchemaPrefix: 'with --root-types: Pet in place of SchemaPet',
}

const unsupported: Record<string, string> = {
  '-ap': 'Use --additional-properties.',
  '-it': 'Use --immutable.',
  '--immutable-types': 'Use --immutable.',
  '--support-array-length': 'Use --array-length.',
  '--redoc': 'Use --redocly.',
  '--content-never': 'Remove it: openapi-typescript 7 ignores it.',
  '--auth': 'Give the source headers in openapiFile, or in redocly.yaml.',
  '--header': 'Give the source headers in openapiFile, or in redocly.yaml.',
  '--headers-object': 'Give the source headers in openapiFile, or in redocly.yaml.',
}

const dashed = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
const switchFlags = new Set(['-t', ...Object.keys(switches).map((name) => `--${dashed(name)}`)])

/** openapi-typescript also takes `--exportType`, `--enum=false`, `--enum false` and `-o=FILE`. */
export function respellTypesFlags(args: string[]): string[] {
  const respelt: string[] = []
  for (let at = 0; at < args.length; at++) {
    const arg = args[at] ?? ''
    const [, name = '', joined] = /^(--?[A-Za-z][\w-]*)(?:=(.*))?$/s.exec(arg) ?? []
    const flag = name === '-t' ? '--export-type' : name.startsWith('--') ? dashed(name) : name
    if (Object.hasOwn(unsupported, flag)) throw new UsageError(`${name} is not supported. ${unsupported[flag]}`)
    if (!switchFlags.has(flag)) {
      respelt.push(...(name === '' ? [arg] : joined === undefined ? [flag] : [flag, joined]))
      continue
    }
    const value = joined ?? (/^(?:true|false)$/.test(args[at + 1] ?? '') ? args[++at] : 'true')
    if (value !== 'true' && value !== 'false') throw new UsageError(`${name} takes true or false.`)
    respelt.push(value === 'true' ? flag : flag.replace('--', '--no-'))
  }
  return respelt
}

export function addTypesFlags(command: Command): Command {
  command
    .option('-o, --output <file>', 'where the file goes (default: standard output)')
    .option('-c, --redocly <path>', 'a config whose apis are all written (default: redocly.yaml, if it is there)')
  for (const [name, description] of Object.entries(switches)) {
    command.option(`${name === 'exportType' ? '-t, ' : ''}--${dashed(name)}`, description)
    command.addOption(new Option(`--no-${dashed(name)}`).hideHelp())
  }
  return command
}
