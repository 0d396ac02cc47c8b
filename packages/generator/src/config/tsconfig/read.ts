import { readFileSync } from 'node:fs'
import { parseTsconfig, type TsConfigResult } from 'get-tsconfig'
import { parse } from 'jsonc-parser'

type Config = TsConfigResult['config']

/** A tsconfig with its `extends` applied. `config` is absent where the file or its base cannot be read. */
export interface Tsconfig {
  path: string
  config?: Config
  /** The lists of a file that has an `include` of its own, which holds whatever its base says. */
  ownLists?: { include: string[]; exclude?: string[] }
  /** The files that were read for its `extends`. */
  bases?: string[]
}

/** As the compiler reads it: UTF-16 after a byte-order mark, and else UTF-8. */
function readText(path: string): string {
  const bytes = readFileSync(path)
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)]
  return new TextDecoder(encoding).decode(bytes)
}

/** get-tsconfig knows only UTF-8, but asks its cache before the disk. This one answers for every file. */
class DecodingCache extends Map<string, string> {
  readonly files = new Set<string>()

  override get(key: string): string | undefined {
    const [, path] = /^readFileSync:(.*):utf8$/s.exec(key) ?? []
    if (path === undefined) return super.get(key)
    this.files.add(path)
    return readText(path)
  }
}

const listOf = (value: unknown): string[] | undefined => (Array.isArray(value) ? value.map(String) : undefined)

export function readTsconfig(path: string): Tsconfig {
  const tsconfig: Tsconfig = { path }
  try {
    const own = parse(readText(path))
    const [include, exclude] = [listOf(own?.include), listOf(own?.exclude)]
    if (include) tsconfig.ownLists = { include, exclude }
    const cache = new DecodingCache()
    tsconfig.config = parseTsconfig(path, cache)
    tsconfig.bases = [...cache.files].slice(1)
  } catch {
    // A framework writes its base on its first run, and a package's is missing before an install.
  }
  return tsconfig
}
