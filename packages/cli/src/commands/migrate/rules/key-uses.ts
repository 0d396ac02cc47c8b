import type { NodePath } from '@babel/traverse'
import { calleeName, child, is, isCall, nameOf, propertyOf } from '../source/syntax.ts'
import type { Context } from './context.ts'

/**
 * A `filter` matches keys that start with it, and an `exact` key one query. An `own` key belongs to a query that the app
 * makes by itself. A `part` is spread into a longer key.
 */
export type KeyUse = 'filter' | 'exact' | 'own' | 'mutation' | 'part' | 'unknown'

const byFirstArgument = new Map<string, KeyUse>([
  ['getQueryData', 'exact'],
  ['setQueryData', 'exact'],
  ['getQueryState', 'exact'],
  ['setQueryDefaults', 'filter'],
  ['getQueryDefaults', 'filter'],
  ['setMutationDefaults', 'mutation'],
  ['getMutationDefaults', 'mutation'],
])

/** What TanStack Query makes of a value that stands here, if it takes it as a key. */
export function keyUseAt({ parentPath: parent, key, listKey }: NodePath): KeyUse | undefined {
  if (parent && isCall(parent) && listKey === 'arguments' && key === 0) return byFirstArgument.get(calleeName(parent))
  const object = parent?.parentPath
  if (!object || key !== 'value' || !is(object, 'ObjectExpression')) return undefined
  if (nameOf(parent) === 'mutationKey') return 'mutation'
  if (nameOf(parent) !== 'queryKey') return undefined
  if (propertyOf(object, 'queryFn')) return 'own'
  const exact = child(propertyOf(object, 'exact'), 'value')
  // Of the cache's filters, `find` alone is exact by default.
  const isFound = object.parentPath !== null && isCall(object.parentPath) && calleeName(object.parentPath) === 'find'
  return (exact ? !exact.isBooleanLiteral({ value: false }) : isFound) ? 'exact' : 'filter'
}

export function keyUsesOf(key: NodePath, { follower }: Context): Set<KeyUse> {
  const uses = new Set<KeyUse>()
  follower.follow(key, {
    claims(use) {
      const longer = is(use.parentPath, 'SpreadElement') ? use.parentPath?.parentPath : undefined
      const found = keyUseAt(use)
      if (found) uses.add(found)
      else if (longer && is(longer, 'ArrayExpression')) uses.add('part') && follower.follow(longer, this)
      else return false
      return true
    },
    member: () => void uses.add('unknown'),
    lost: () => void uses.add('unknown'),
  })
  return uses
}
