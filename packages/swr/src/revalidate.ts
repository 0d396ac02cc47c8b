// SWR's own filters pass over the lists of `useSWRInfinite`, so each mounted list is noted here.
import { useEffect } from 'react'
import { type ScopedMutator, useSWRConfig } from 'swr'
import { unstable_serialize } from 'swr/infinite'
import type { KeyFilter } from './types.ts'

interface List {
  key: unknown[]
  refetch(): Promise<unknown>
}

/** By cache, for which its `mutate` stands. */
const mounted = new WeakMap<ScopedMutator, Set<List>>()

export function useMountedList(key: unknown[] | null, refetch: List['refetch']): void {
  const { mutate } = useSWRConfig()
  useEffect(() => {
    if (!key) return
    const list = { key, refetch }
    const lists = mounted.get(mutate) ?? new Set()
    mounted.set(mutate, lists.add(list))
    return () => void lists.delete(list)
  })
}

/**
 * A page's key is its list's, with the page's own inputs in a sixth member. Those hold a Date only to the
 * millisecond, so the index tells two pages apart whose cursors lie within one.
 */
export const pageKey = (listKey: unknown[], inputs: unknown, index = 0): unknown[] => [
  ...listKey,
  { pageInputs: inputs, index },
]

const isPage = (key: unknown): key is unknown[] => Array.isArray(key) && !!key[5]?.pageInputs

/** SWR's own key for a list, from the list's key or that of any of its pages. */
const idOf = (key: unknown[]): string => unstable_serialize(() => pageKey(key.slice(0, 5), key[4]))

/** Refetches the mounted queries and lists that match. The others are fetched when they are next mounted. */
export async function revalidate(mutate: ScopedMutator, matches: KeyFilter): Promise<void> {
  const lists = new Map<string, List['refetch']>()
  // A list that mounts again fetches only its first page and those that the cache lacks, so its pages are dropped.
  // It keeps its own copy of them to show.
  function isOutdatedPage(key: unknown): boolean {
    if (!isPage(key) || !matches(key)) return false
    lists.set(idOf(key), () => mutate(idOf(key)))
    return true
  }
  await mutate(isOutdatedPage, undefined, { revalidate: false })
  for (const { key, refetch } of mounted.get(mutate) ?? []) if (matches(key)) lists.set(idOf(key), refetch)
  await Promise.all([
    mutate((key) => !isPage(key) && matches(key)),
    ...Array.from(lists.values(), (refetch) => refetch()),
  ])
}
