import type { Direction } from '../normalize/schema.ts'

/** What differs, wherever that is. */
export interface Finding {
  /** The kind of change, such as `'property-removed'`. */
  code: string
  /** A client written for the old document may fail to compile, be refused, or get what it does not expect. */
  breaking: boolean
  kind: 'added' | 'changed' | 'removed'
  message: string
}

/** One difference between two documents, listed once however many operations share it. */
export interface Change extends Finding {
  /** Such as `'Pet.tags[]'` or `'query parameter limit'`. Empty for a change to a whole operation. */
  where: string
  /** Whether the client sends or receives the part that changed. */
  direction?: Direction
  /** Such as `'GET /pets'`. Empty for a change to the whole API. */
  operations: string[]
}

/** Whether the values that are allowed now are more than before, fewer, some of each, or the same. */
export type Effect = 'wider' | 'narrower' | 'both' | 'none'

/** What the client sends may widen, and what it receives may narrow. */
export function breaks(effect: Effect, direction: Direction): boolean {
  return effect === 'both' || effect === (direction === 'request' ? 'narrower' : 'wider')
}

export function effectOf(gained: boolean, lost: boolean): Effect {
  return gained ? (lost ? 'both' : 'wider') : lost ? 'narrower' : 'none'
}

/** The kind is read from the end of the code. */
export function finding(code: string, breaking: boolean, message: string): Finding {
  const kind = code.endsWith('-added') ? 'added' : code.endsWith('-removed') ? 'removed' : 'changed'
  return { code, breaking, kind, message }
}

/** The finding, if any, for a thing that must be there in one document and need not be in the other. */
export function requirement(noun: string, before: boolean, after: boolean, direction: Direction): Finding[] {
  if (before === after) return []
  return after
    ? [finding(`${noun}-required`, breaks('narrower', direction), 'is now required')]
    : [finding(`${noun}-optional`, breaks('wider', direction), 'is now optional')]
}

export function deprecation(noun: string, before: boolean | undefined, after: boolean | undefined): Finding[] {
  if (Boolean(before) === Boolean(after)) return []
  return [finding(`${noun}-deprecated`, false, after ? 'is now deprecated' : 'is no longer deprecated')]
}

/** A list for a message, cut short where it is long. */
export function listed(items: readonly string[], most = 8): string {
  const rest = items.length - most
  return rest > 0 ? `${items.slice(0, most).join(', ')} and ${rest} more` : items.join(', ')
}
