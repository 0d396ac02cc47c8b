import type { Filter } from '@specwire/query/internal'
import type { KeyFilter } from './types.ts'

/** TanStack Query's rule: `value` has all that `part` has, at any depth. */
function includes(value: unknown, part: unknown): boolean {
  if (typeof value !== 'object' || typeof part !== 'object' || !value || !part) return value === part
  return Object.entries(part).every(([name, member]) => includes((value as Record<string, unknown>)[name], member))
}

/** A filter as SWR takes it. It is also asked about the app's other keys, which may be anything. */
export function matcherOf({ queryKey, predicate }: Filter): KeyFilter {
  return (key) => Array.isArray(key) && includes(key, queryKey) && (predicate?.({ queryKey: key }) ?? true)
}
