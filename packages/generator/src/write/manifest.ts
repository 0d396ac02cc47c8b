import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileNameOf } from '../emit/generators/file-name.ts'
import { manifestName } from '../emit/output.ts'
import { hash } from './hash.ts'
import { mark, readOutput } from './ownership.ts'

/** The hash of each generated file that has no banner, by its name. */
export type Manifest = Map<string, string>

const head = `${mark} as ${manifestName}. It lists the files of your generators, so keep it with them.\n`

export function manifestOf(files: Iterable<[string, Buffer]>): Buffer {
  return Buffer.from(head + Array.from(files, ([name, bytes]) => `${hash(bytes)} ${name}\n`).join(''))
}

/** Passes over each line that is no entry, such as the markers of a merge conflict. */
export function parseManifest(bytes: Buffer | undefined): Manifest {
  const manifest: Manifest = new Map()
  for (const line of bytes?.toString().split('\n') ?? []) {
    const [, sum, name = ''] = /^([\w-]{27}) (.+)$/s.exec(line) ?? []
    if (sum && fileNameOf(name) === name) manifest.set(name, sum)
  }
  return manifest
}

export function readManifest(tempDir: string): Manifest {
  try {
    return parseManifest(readOutput(join(tempDir, manifestName)))
  } catch {
    return new Map()
  }
}

/** A listed file as it was written. Undefined where it is gone, or was edited since. */
export function readListed(path: string, sum: string): Buffer | undefined {
  try {
    return [readFileSync(path), readOutput(path)].find((bytes) => hash(bytes) === sum)
  } catch {
    return undefined
  }
}
