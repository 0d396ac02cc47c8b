import type { ApiContext } from '../types/context.ts'

const builtInKey =
  /^(timeout|retry|cache|auth|circuitBreaker|rateLimit|dedupe|offlineQueue|observe|validate|maxItemSize)$/

/** The keys of a context that are the app's own. Any of them may say whose call it is. */
export function ownKeysOf(context: ApiContext): string[] {
  return Object.keys(context).filter((key) => context[key] !== undefined && !builtInKey.test(key))
}
