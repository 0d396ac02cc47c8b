import { didYouMean } from '../problems/nearest.ts'
import { asArray, asObject, asString, asStrings, isObject, type JsonObject } from '../read/json-value.ts'
import type { Context } from './context.ts'
import type { SecurityScheme } from './document.ts'

function readScheme(raw: JsonObject): SecurityScheme | undefined {
  const type = asString(raw.type)?.toLowerCase()
  const name = asString(raw.name)
  if (type === 'basic' || type === 'bearer') return { type: 'http', scheme: type }
  if (type === 'http') return { type, scheme: asString(raw.scheme)?.toLowerCase() ?? 'bearer' }
  if (type === 'apikey') {
    const where = (['header', 'query', 'cookie'] as const).find((each) => each === asString(raw.in)?.toLowerCase())
    return name && where ? { type: 'apiKey', in: where, name } : undefined
  }
  const other = (['oauth2', 'openIdConnect', 'mutualTLS'] as const).find((each) => each.toLowerCase() === type)
  return other && { type: other }
}

export function readSecuritySchemes(declared: JsonObject, { references, warn }: Context): Map<string, SecurityScheme> {
  const schemes = new Map<string, SecurityScheme>()
  for (const [name, entry] of Object.entries(declared)) {
    const raw = references.follow(entry, `The security scheme ${name}`)
    const scheme = raw && readScheme(raw)
    if (scheme) schemes.set(name, scheme)
    else if (raw) {
      const message = `The security scheme ${name} is left out. Give it a known type, and an API key its name and in.`
      warn('unknown-security-scheme', message, raw)
    }
  }
  return schemes
}

/** The alternatives of `holder.security` that can be met. */
export function readSecurity(
  holder: JsonObject,
  owner: string,
  schemes: ReadonlyMap<string, SecurityScheme>,
  { warn }: Context,
): Record<string, string[]>[] {
  const alternatives = asArray(holder.security)
    .filter(isObject)
    .filter((requirement) => {
      const unknown = Object.keys(requirement).find((name) => !schemes.has(name))
      if (unknown === undefined) return true
      const advice = didYouMean(unknown, schemes.keys()) || ' Declare it.'
      const message = `${owner} asks for the security scheme ${unknown}, which is not declared.${advice}`
      warn('unknown-security-scheme', message, requirement, unknown)
      return false
    })
    .map((each) =>
      Object.fromEntries(Object.entries(asObject(each)).map(([name, scopes]) => [name, asStrings(scopes)])),
    )
  return alternatives.some((each) => Object.keys(each).length > 0) ? alternatives : []
}
