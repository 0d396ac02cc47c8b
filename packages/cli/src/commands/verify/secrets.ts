import type { Api } from '@specwire/generator'
import { isCredential, looksSecret } from '@specwire/generator/validation'

/** Anything shorter stands in too many other words. */
const shortestSecret = 4
/** No id that a person looks up is longer than a UUID. */
const longestId = 36

/** The value of a header, and what a server may quote of it: the token after a scheme, and each cookie's value. */
function partsOf(value: string): string[] {
  const cookies = value.split(/;\s*/).map((pair) => pair.slice(pair.indexOf('=') + 1))
  return [value, value.replace(/^\S+ +/, ''), ...cookies]
}

function isSecret(name: string, value: string, api: Api): boolean {
  if (looksSecret(name) || /^(key|sig|code|pass)$/i.test(name) || value.length > longestId) return true
  return api.operations
    .flatMap(({ parameters }) => parameters.filter((each) => each.name === name || each.key === name))
    .some((parameter) => isCredential(parameter, api) || parameter.schema.format === 'password')
}

/** Hides each header's value and each secret parameter in a text, since a server's message may quote them. */
export function createRedactor(
  api: Api,
  headers: Record<string, string>,
  given: Map<string, string>,
): (text: string) => string {
  const ofHeaders = Object.values(headers)
    .flatMap(partsOf)
    .filter((part) => part.length >= shortestSecret)
  const ofParameters = [...given].filter(([name, value]) => isSecret(name, value, api)).map(([, value]) => value)
  const secrets = [...ofHeaders, ...ofParameters].sort((a, b) => b.length - a.length).map(patternOf)
  const anySecret = new RegExp(secrets.join('|'), 'gi')
  return (text) => (secrets.length > 0 ? text.replace(anySecret, '***') : text)
}

/** Each character as it is, as a URL has it, or as JSON does. */
function patternOf(secret: string): string {
  const spellings = (char: string): string => {
    const literal = char.replace(/[\\^$.*+?()[\]{}|]/, '\\$&')
    const encoded = Array.from(Buffer.from(char), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('')
    return `(?:\\\\?${literal}|${encoded})`
  }
  return Array.from(secret, (char) => (/[a-z\d]/i.test(char) ? char : spellings(char))).join('')
}
