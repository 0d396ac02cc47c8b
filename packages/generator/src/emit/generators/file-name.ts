import { posix } from 'node:path'

/** Windows forbids these characters, and drops a dot or a space at the end of a name. */
const unportable = /[\p{Cc}<>:"|?*]|[. ](?:\/|$)/u

/** The plain spelling of a path inside `tempDir`. Undefined where it leads outside, or is no file name on some system. */
export function fileNameOf(path: string): string | undefined {
  const name = posix.normalize(path.replaceAll('\\', '/'))
  return unportable.test(name) || name.startsWith('/') || name.endsWith('/') ? undefined : name
}

export interface TakenNames {
  take(name: string, owner: string): void
  /** The file that leaves no room for `name`: it has that name in any case, or one of the two is the other's folder. */
  clashOf(name: string): Taken | undefined
}

interface Taken {
  name: string
  owner: string
}

/** `a/b/c` lies in `a` and `a/b`. */
const foldersOf = (name: string): string[] => Array.from(name.matchAll(/\//g), ({ index }) => name.slice(0, index))

/** macOS and Windows tell no two names apart that differ only in this. */
const folded = (name: string): string => name.normalize().toLowerCase()

export function createTakenNames(): TakenNames {
  const files = new Map<string, Taken>()
  const folders = new Map<string, Taken>()
  return {
    take(name, owner) {
      const key = folded(name)
      files.set(key, { name, owner })
      for (const folder of foldersOf(key)) folders.set(folder, { name, owner })
    },
    clashOf(name) {
      const key = folded(name)
      return folders.get(key) ?? [key, ...foldersOf(key)].map((each) => files.get(each)).find(Boolean)
    },
  }
}
