import { asArray, asObject, asString, member } from '../read/json-value.ts'

/** The URL of the first of `servers`, with its variables at their defaults. */
export function firstServer(servers: unknown): string | undefined {
  const { url, variables } = asObject(asArray(servers)[0])
  return asString(url)
    ?.trim()
    .replace(/\{([^{}]*)\}/g, (whole, name) => {
      const variable = asObject(member(variables, name))
      return String(variable.default ?? asArray(variable.enum)[0] ?? whole)
    })
}
