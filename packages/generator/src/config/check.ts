import { didYouMean } from '../problems/nearest.ts'
import { type Place, SpecwireError } from '../problems/problem.ts'
import { isObject, type JsonObject } from '../read/json-value.ts'
import { branded, brandedFormats, brandNames } from './brands.ts'
import type { BodiesOptions, Options } from './options.ts'

interface Rule {
  accepts(value: unknown): boolean
  expected: string
  /** The values that it allows, for a suggestion. */
  choices?: string[]
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''
const isHttpUrl = (value: unknown): boolean => /^https?:\/\//.test(String(value)) && URL.canParse(String(value))

const text: Rule = { accepts: isText, expected: 'a string that is not empty' }
const flag: Rule = { accepts: (value) => typeof value === 'boolean', expected: 'true or false' }
const callback: Rule = { accepts: (value) => typeof value === 'function', expected: 'a function' }

function listOf(accepts: Rule['accepts'], expected: string): Rule {
  return { accepts: (value) => Array.isArray(value) && value.every(accepts), expected }
}

function recordOf(accepts: Rule['accepts'], expected: string): Rule {
  return { accepts: (value) => isObject(value) && Object.values(value).every(accepts), expected }
}

function oneOf(...choices: string[]): Rule {
  return {
    accepts: (value) => choices.some((each) => each === value),
    expected: `one of ${choices.join(', ')}`,
    choices,
  }
}

const readyMadeNames = oneOf('fastapi', 'nestjs')
const patterns = listOf(isText, "a list of patterns, such as ['/pets/**', 'tag:pets']")

const sourceRules: Record<string, Rule> = {
  path: text,
  name: text,
  headers: recordOf((value) => typeof value === 'string', 'an object of strings; is an environment variable unset?'),
  poll: {
    accepts: (value) => Number.isFinite(value) && Number(value) > 0,
    expected: 'a number of milliseconds above 0',
  },
}

const bodiesRules: Record<keyof BodiesOptions, Rule> = { case: oneOf('camel'), dates: flag, bigint: flag }

const rules: Record<keyof Options, Rule> = {
  openapiFile: {
    accepts: (value) =>
      [value].flat().length > 0 && [value].flat().every((each) => isText(isObject(each) ? each.path : each)),
    expected: 'a path, a URL, an object with a path, or a list of them',
  },
  tempDir: text,
  convertCase: oneOf('camel', 'snake', 'pascal', 'maintain'),
  bodies: { accepts: isObject, expected: "an object, such as { case: 'camel', dates: true }" },
  requestDefaultNonNullable: flag,
  responseDefaultNonNullable: flag,
  include: patterns,
  exclude: patterns,
  operationName: {
    ...readyMadeNames,
    accepts: (value) => readyMadeNames.accepts(value) || callback.accepts(value),
    expected: `a function, or ${readyMadeNames.expected}`,
  },
  transform: callback,
  pathsFile: {
    accepts: (value) => typeof value === 'string' && /\.[cm]?ts$/.test(value),
    expected: "the path of a TypeScript file, such as 'src/schema.d.ts'",
  },
  generators: listOf(callback.accepts, 'a list of functions'),
  formats: recordOf(isText, "an object from formats to types, such as { int64: 'bigint' }"),
  refOrigins: listOf(isHttpUrl, "a list of origins, such as ['https://schemas.example.com']"),
  validation: flag,
  zod: flag,
  server: flag,
  bundle: oneOf('auto', 'used', 'all'),
  mock: { accepts: (value) => flag.accepts(value) || isObject(value), expected: "true, false or the mock's options" },
  lint: recordOf(oneOf('off', 'warn', 'error').accepts, 'an object from rules to off, warn or error'),
}

/** No value is ever quoted: it may be a secret. */
function checkMembers(given: JsonObject, known: Record<string, Rule>, prefix: string, place?: Place): void {
  for (const [name, value] of Object.entries(given)) {
    const rule = Object.hasOwn(known, name) ? known[name] : undefined
    if (!rule) {
      const advice = didYouMean(name, Object.keys(known)) || ` The options are ${Object.keys(known).join(', ')}.`
      throw new SpecwireError('bad-options', `Unknown option ${prefix}${name}.${advice}`, place)
    }
    if (value === undefined || rule.accepts(value)) continue
    const advice = rule.choices ? didYouMean(String(value), rule.choices) : ''
    const message = `The option ${prefix}${name} must be ${rule.expected}`.replace(/[^?]$/, '$&.')
    throw new SpecwireError('bad-options', message + advice, place)
  }
}

function checkBrands(options: Options, place?: Place): void {
  const unknown = brandedFormats(options).find((format) => !brandNames.has(format))
  if (unknown === undefined) return
  const known = [...brandNames.keys()]
  const advice = didYouMean(unknown, known) || ` Give it a type of your own. Those that can are ${known.join(', ')}.`
  throw new SpecwireError('bad-options', `The option formats.${unknown} cannot be '${branded}'.${advice}`, place)
}

/** Gives the options that are set, or throws where one is unknown or of the wrong kind. */
export function checkOptions(given: unknown, place?: Place): Options {
  if (!isObject(given)) {
    const message = place
      ? 'A config file must have an object of options as its default export.'
      : 'The options must be an object.'
    throw new SpecwireError('bad-options', message, place)
  }
  const { $schema, ...options } = given
  checkMembers(options, rules, '', place)
  checkBrands(options, place)
  for (const source of [options.openapiFile].flat())
    if (isObject(source)) checkMembers(source, sourceRules, 'openapiFile.', place)
  if (isObject(options.bodies)) checkMembers(options.bodies, bodiesRules, 'bodies.', place)
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}
