import type { Api, Parameter, SecurityScheme } from './api.ts'

/** Whether a parameter is one that a security scheme fills. */
export function isCredential(parameter: Parameter, api: Api): boolean {
  const name = parameter.name.toLowerCase()
  if (parameter.in === 'header' && name === 'authorization') return true
  return [...api.securitySchemes.values()].some(
    (scheme) => scheme.type === 'apiKey' && scheme.in === parameter.in && scheme.name.toLowerCase() === name,
  )
}

/** Whether a header's name suggests a secret that the document does not declare as one. */
export function looksSecret(name: string): boolean {
  if (/page|paging|continuation|next|cursor|sync|author(?!iz)/i.test(name)) return false
  return /auth|cookie|(api|access|subscription|private).?key|token|secret|password|session|[cx]srf|signature|jwt/i.test(
    name,
  )
}

/** Where the client puts a scheme's credential. */
export function placeOf(scheme: SecurityScheme): { in: string; name: string; prefix?: string } {
  if (scheme.type === 'apiKey') {
    return { in: scheme.in, name: scheme.in === 'header' ? scheme.name.toLowerCase() : scheme.name }
  }
  if (scheme.type === 'mutualTLS') return { in: 'tls', name: '' }
  const prefix = scheme.type === 'http' ? scheme.scheme.replace(/^./, (first) => first.toUpperCase()) : 'Bearer'
  return { in: 'header', name: 'authorization', prefix }
}

export function isRequired(parameter: Parameter, api: Api): boolean {
  if (parameter.in === 'path') return true
  return parameter.required && parameter.in !== 'cookie' && !isCredential(parameter, api)
}
