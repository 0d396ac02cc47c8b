import { matcher } from './resource.ts'
import { type CacheEntry, lineageOf, type Storage } from './storage.ts'

/** Sets a key as the most recently used, and drops the least recently used past `limit`. */
function touch<Value>(map: Map<string, Value>, key: string, value: Value, limit: number): Value {
  map.delete(key)
  map.set(key, value)
  if (map.size > limit) map.delete(map.keys().next().value as string)
  return value
}

export function memoryStorage(maxEntries: number): Storage {
  const entries = new Map<string, CacheEntry>()
  const resources = new Map<string, { generation: string; names: string[] }>()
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
    async generation({ url, names }) {
      const known = resources.get(url) ?? { generation: `${count++}`, names: names() }
      // There is room to spare, so that URLs whose answers are never kept do not push out those that are.
      return touch(resources, url, known, (maxEntries + 1) * 4).generation
    },
    async written(url, certain) {
      const known = resources.get(url)
      if (certain) resources.delete(url)
      else if (known) known.generation = `${lineageOf(known.generation)}~${count++}`
    },
    async invalidate(pattern) {
      const matches = matcher(pattern)
      for (const [url, { names }] of resources) if (names.some(matches)) resources.delete(url)
    },
    async clear() {
      entries.clear()
      resources.clear()
    },
  }
}
