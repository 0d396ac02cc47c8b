/** One complaint in a failure's body. */
export interface Finding {
  /** By the server's names. Empty where it is about no field. */
  path: string[]
  message: string
  /** The path is known to start with where the field was, such as `body` or `query`. */
  located?: boolean
  /** The path is Pydantic's, which also names the members of unions. */
  labelled?: boolean
}

export const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const simplified = (name: string): string => name.toLowerCase().replace(/[_-]/g, '')

/** The steps of a list, a JSON Pointer, a JSON path, or a name such as `lines[1].qty`. */
export function stepsOf(place: unknown): string[] {
  // Standard Schema allows an object for a step.
  if (Array.isArray(place)) return place.map((step) => `${isRecord(step) ? step.key : step}`)
  if (!isText(place)) return []
  if (/^#?\/|^#$/.test(place)) {
    const steps = place
      .replace(/^\/data\/attributes(?=\/)/, '')
      .split('/')
      .slice(1)
    return steps.filter(Boolean).map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
  }
  const steps = place.replace(/^\$(?=[.[]|$)/, '').matchAll(/\[["']([^"']*)["']\]|[^.[\]]+/g)
  return Array.from(steps, ([plain, quoted]) => quoted ?? plain)
}
