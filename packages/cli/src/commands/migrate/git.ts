import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

/** The entries that a git command prints with `-z`. Undefined outside a repository, or with no git. */
export function git(cwd: string, ...args: string[]): string[] | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 })
  return status === 0 ? stdout.split('\0').filter(Boolean) : undefined
}

/** Those of the files whose present text git does not hold, in a commit or in its index. */
export function unrecoverable(root: string, paths: string[]): string[] {
  // Any other tag is that of a conflict, or of a file whose changes git was told to overlook.
  const tracked = (git(root, 'ls-files', '-z', '-v') ?? []).flatMap((entry) =>
    entry.startsWith('H ') ? entry.slice(2) : [],
  )
  const changed = git(root, 'diff', '-z', '--name-only', '--relative', '--no-ext-diff')
  const held = new Set(changed ? tracked.map((path) => join(root, path)) : [])
  for (const path of changed ?? []) held.delete(join(root, path))
  return paths.filter((path) => !held.has(path))
}
