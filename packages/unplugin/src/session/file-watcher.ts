import { realpathSync } from 'node:fs'
import { basename, dirname, resolve, sep } from 'node:path'
import { type FSWatcher, watch } from 'chokidar'
import { changedSince, statOf } from './file-times.ts'

export interface Polling {
  /** Looks at the files every so many milliseconds. Default: the operating system tells of changes. */
  pollInterval?: number
}

export interface FileWatcherOptions extends Polling {
  root: string
  /** Names in the root that matter even before such a file exists. */
  isWanted(name: string): boolean
  persistent: boolean
  onChange(): void
  onError(error: unknown): void
}

export interface FileWatcher {
  /**
   * Watches just these files, present or not. Reports a change if one may have slipped by after `readAt`.
   * Of `outputs`, only a removal is a change.
   */
  follow(files: string[], readAt: number, outputs?: string[]): Promise<void>
  close(): Promise<void>
}

/** The folders from a file's own up to the first that holds the root. Git may replace any of them. */
function foldersAbove(file: string, root: string): string[] {
  const folder = dirname(file)
  const holdsRoot = (root + sep).startsWith(folder + sep) || folder === dirname(folder)
  return holdsRoot ? [folder] : [folder, ...foldersAbove(folder, root)]
}

/** Watches folders, not files, so that a file may be deleted, renamed over or made later. */
export function createFileWatcher(options: FileWatcherOptions): FileWatcher {
  const { root, isWanted, persistent, pollInterval, onChange, onError } = options
  let watcher: FSWatcher | undefined
  let watched = ''

  return {
    async follow(named, readAt, outputs = []) {
      const files = named.flatMap((file) => (statOf(file) ? [file, realpathSync(file)] : [file]))
      const above = (list: string[]): string[] => list.flatMap((file) => foldersAbove(file, root))
      const inputs = new Set([root, ...files, ...above(files)])
      const folders = [...new Set([root, ...above([...files, ...outputs])])]
      const paths = new Set([...files, ...outputs, ...folders])
      // A folder that was deleted and made again is another folder to the operating system.
      const identities = folders.map(statOf).map((stats) => stats && [stats.ino, stats.birthtimeMs])
      const key = JSON.stringify([[...paths], identities])
      if (key === watched) return
      watched = key

      const matters = (path: string): boolean => paths.has(path) || (dirname(path) === root && isWanted(basename(path)))
      await watcher?.close()
      const next = watch(folders.filter(statOf), {
        depth: 0,
        ignored: (path) => !matters(resolve(path)),
        ignoreInitial: true,
        ignorePermissionErrors: true,
        atomic: false,
        persistent,
        ...(pollInterval && { backend: 'polling', pollingInterval: pollInterval }),
      })
      watcher = next.on('error', onError).on('all', (event, path) => {
        const isOutput = paths.has(resolve(path)) && !inputs.has(resolve(path))
        if (!isOutput || event.startsWith('unlink')) onChange()
      })
      await new Promise<void>((ready) => next.once('ready', ready))
      if (changedSince(inputs, readAt) || !outputs.every(statOf)) onChange()
    },
    async close() {
      await watcher?.close()
    },
  }
}
