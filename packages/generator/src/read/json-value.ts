/** An object of a document, before anything about it is known. */
export type JsonObject = Record<string, unknown>

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** An object or an array. */
export function isContainer(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null
}

export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {}
}

export function asArray(value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}

export function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}

export function asStrings(value: unknown): string[] {
  return asArray(value).filter((item) => typeof item === 'string')
}

/** Some producers quote their booleans. */
export function isTrue(value: unknown): boolean {
  return value === true || value === 'true'
}

/** An empty record in which `__proto__` and `constructor` are ordinary keys. */
export function dictionary<Value>(): Record<string, Value> {
  return Object.create(null)
}

/** An own member of an object or array. */
export function member(value: unknown, key: string): unknown {
  return isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined
}

/** Leaves a stray `%` as it is. */
export function percentDecode(text: string): string {
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The keys of a pointer such as `/components/schemas/Pet`. */
export function pointerKeys(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => (key.includes('~') ? key.replaceAll('~1', '/').replaceAll('~0', '~') : key))
}

/** Where the read stage puts the other files of a document, by their paths. */
export const filesKey = 'x-specwire-files'

/** Where the read stage says why a `$ref`'s file was not read, by that `$ref`. */
export const unreadKey = 'x-specwire-unread'
