/** One stored thing, in the wire's shape. */
export interface Entry {
  /** As it stands in a path. */
  id: string
  /** Later entries have higher ones, which keeps a cursor good after a delete. */
  serial: number
  fields: Record<string, unknown>
}

/** The entries at one path, newest first. */
export interface Shelf {
  entries: Entry[]
  lastSerial: number
}

/** It knows no document, so it outlives a save of one. */
export interface Store {
  get(path: string): Shelf | undefined
  /** For a shelf that holds only what was seeded, and so can be made again. */
  offer(path: string, shelf: Shelf): void
  /** Keeps shelves that were written to: all of them, or none where there is no room. */
  keep(shelves: Map<string, Shelf>): boolean
  /** Drops what was only seeded, which the next version of the document seeds in its own way. */
  dropSeeded(): void
  /** Drops all that is nested below a path. */
  dropBelow(path: string): void
  clear(): void
}

export const mostEntries = 10_000
export const mostCharacters = 16_000_000
const mostSeededShelves = 200

const sizes = new WeakMap<Entry, number>()

/** An entry is replaced, and never changed, so its size is counted once. */
function sizeOf(entry: Entry): number {
  if (!sizes.has(entry)) sizes.set(entry, JSON.stringify(entry).length)
  return sizes.get(entry) ?? 0
}

export function createStore(): Store {
  const written = new Map<string, Shelf>()
  const seeded = new Map<string, Shelf>()

  function hasRoomFor(shelves: Map<string, Shelf>): boolean {
    let [count, characters] = [0, 0]
    for (const [path, { entries }] of new Map([...written, ...shelves])) {
      // An empty shelf takes room too.
      count += Math.max(entries.length, 1)
      characters += entries.reduce((sum, entry) => sum + sizeOf(entry), path.length)
    }
    return count <= mostEntries && characters <= mostCharacters
  }

  return {
    get: (path) => written.get(path) ?? seeded.get(path),
    offer(path, shelf) {
      written.delete(path)
      seeded.set(path, shelf)
      const [oldest = ''] = seeded.keys()
      if (seeded.size > mostSeededShelves) seeded.delete(oldest)
    },
    keep(shelves) {
      if (!hasRoomFor(shelves)) return false
      for (const [path, shelf] of shelves) written.set(path, shelf)
      return true
    },
    dropSeeded: () => seeded.clear(),
    dropBelow(path) {
      for (const shelves of [written, seeded])
        for (const key of shelves.keys()) if (key.startsWith(`${path}/`)) shelves.delete(key)
    },
    clear() {
      written.clear()
      seeded.clear()
    },
  }
}
