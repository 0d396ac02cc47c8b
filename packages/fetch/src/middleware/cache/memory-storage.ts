import type { CacheEntry, Shelf } from './storage.ts'

/** Sets a key as the most recently used, and drops the least recently used past `limit`. */
function touch<Value>(map: Map<string, Value>, key: string, value: Value, limit: number): Value {
  map.delete(key)
  map.set(key, value)
  if (map.size > limit) map.delete(map.keys().next().value as string)
  return value
}

export function memoryShelf(maxEntries: number): Shelf {
  const entries = new Map<string, CacheEntry>()
  const generations = new Map<string, string>()
  let count = 0
  return {
    async get(key) {
      const entry = entries.get(key)
      return entry && touch(entries, key, entry, maxEntries)
    },
    async set(key, entry, keepFor) {
      if (keepFor > 0) touch(entries, key, entry, maxEntries)
      else entries.delete(key)
    },
    // There is room to spare, so that URLs whose answers are never kept do not push out those that are.
    generation: async (url) => touch(generations, url, generations.get(url) ?? `${count++}`, maxEntries * 4),
    async invalidate(url) {
      generations.delete(url)
    },
    clear() {
      entries.clear()
      generations.clear()
    },
  }
}
