import type { Options } from './options.ts'

/** The value in `formats` that asks for a ready-made type. */
export const branded = 'branded'

/** The formats that have one, with its name. None hides a global, and the validators can check each. */
export const brandNames: ReadonlyMap<string, string> = new Map([
  ['uuid', 'Uuid'],
  ['email', 'Email'],
  ['uri', 'Uri'],
  ['url', 'Url'],
  ['uri-reference', 'UriReference'],
  ['uri-template', 'UriTemplate'],
  ['hostname', 'Hostname'],
  ['ipv4', 'Ipv4'],
  ['ipv6', 'Ipv6'],
  ['date', 'IsoDate'],
  ['time', 'IsoTime'],
  ['date-time', 'IsoDateTime'],
  ['duration', 'IsoDuration'],
  ['json-pointer', 'JsonPointer'],
  ['byte', 'Base64'],
])

/** The formats whose ready-made type the options ask for. */
export function brandedFormats({ formats = {} }: Pick<Options, 'formats'>): string[] {
  return Object.keys(formats).filter((format) => formats[format] === branded)
}
