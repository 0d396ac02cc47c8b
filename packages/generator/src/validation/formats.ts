import { fullFormats } from 'ajv-formats/dist/formats.js'
import { isBase64, isDate, isDateTime, isTime, isUri, isUriReference } from './format-tests.ts'
import type { Range } from './shape.ts'

const borrowed = ['duration', 'email', 'hostname', 'ipv4', 'ipv6', 'json-pointer', 'uri-template', 'uuid'] as const

/** The formats that one of ajv-formats' regular expressions checks. */
export const formatPatterns: ReadonlyMap<string, RegExp> = new Map(
  borrowed.flatMap((name): [string, RegExp][] => {
    const format = fullFormats[name]
    return format instanceof RegExp ? [[name, format]] : []
  }),
)

/** The formats that a function checks. */
export const formatFunctions: ReadonlyMap<string, (text: string) => boolean> = new Map([
  ['date', isDate],
  ['time', isTime],
  ['date-time', isDateTime],
  ['uri', isUri],
  ['url', isUri],
  ['uri-reference', isUriReference],
  ['byte', isBase64],
])

export const integerFormats: ReadonlyMap<string, Range> = new Map<string, Range>([
  ...[8, 16, 32].flatMap((bits): [string, Range][] => [
    [`int${bits}`, [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1]],
    [`uint${bits}`, [0, 2 ** bits - 1]],
  ]),
  ['uint64', [0, Infinity]],
  ['uint', [0, Infinity]],
])

/** Registered formats that say how to show or store a value, or that nothing short can check. */
const hints = new Set(
  `binary password int64 float double decimal decimal128 double-int char html commonmark markdown media-range base64url
  regex iri iri-reference idn-email idn-hostname relative-json-pointer http-date unixtime`.split(/\s+/),
)

/** Pydantic names a UUID's version. */
export const usualFormat = (name: string): string => name.replace(/^(uuid\d|guid)$/, 'uuid')

export function isKnownFormat(name: string): boolean {
  return formatPatterns.has(name) || formatFunctions.has(name) || integerFormats.has(name) || hints.has(name)
}
