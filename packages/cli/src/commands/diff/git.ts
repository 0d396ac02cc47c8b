import { spawnSync } from 'node:child_process'
import { relative, resolve, sep } from 'node:path'
import { UsageError } from '../../exit.ts'

export interface Revision {
  /** Where the file is, or would be, in the working tree. */
  path: string
  /** Reads any file as it is in the revision. It throws where there is none. */
  readFile(path: string): Uint8Array
}

const largestFile = 2 ** 28

function git(cwd: string, ...args: string[]): Buffer | undefined {
  const { status, stdout, error } = spawnSync('git', args, { cwd, maxBuffer: largestFile })
  if (error) throw new UsageError(`Cannot run git (${error.message}). Install it, or compare two files.`)
  return status === 0 ? stdout : undefined
}

/** Opens `REV:path`. The path starts at the working directory, or else at the top of the repository. */
export function openRevision(word: string, cwd: string): Revision {
  const [, revision = '', file = ''] = /^((?:[^:{]|\{[^}]*\})+):(.*)$/s.exec(word) ?? []
  const up = git(cwd, 'rev-parse', '--show-cdup')
  if (!up) throw new UsageError(`There is no file ${word}, and no git repository here that could hold it.`)
  const top = resolve(cwd, up.toString().trim())
  // The revision's id is used from here on, so nothing that the user wrote can be taken for an option.
  const id = git(cwd, 'rev-parse', '--verify', '--quiet', '--end-of-options', revision)?.toString().trim()
  if (!id || !/^[\da-f]+$/.test(id))
    throw new UsageError(`git does not know the revision ${revision}. In a shallow clone, as in CI, fetch it first.`)

  const nameOf = (path: string): string => `${id}:${relative(top, path).replaceAll(sep, '/')}`
  const path = [cwd, top]
    .map((from) => resolve(from, file.replaceAll('\\', '/')))
    .find((candidate) => git(cwd, 'cat-file', '-t', nameOf(candidate))?.toString().trim() === 'blob')
  if (!path) throw new UsageError(`The revision ${revision} has no file ${file}. Correct the path or the revision.`)
  return {
    path,
    readFile(wanted) {
      const bytes = git(cwd, 'cat-file', 'blob', nameOf(wanted))
      if (bytes) return bytes
      throw new UsageError(`The revision ${revision} has no file ${relative(top, wanted)}.`)
    },
  }
}
