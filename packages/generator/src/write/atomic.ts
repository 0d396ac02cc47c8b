import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

/** Windows refuses a rename for a moment while an editor or a scanner has the target open. */
function renameWhenFree(from: string, to: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      renameSync(from, to)
      return
    } catch (error) {
      const isBusy = ['EPERM', 'EBUSY', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')
      if (process.platform !== 'win32' || !isBusy || attempt === 10) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10 * attempt)
    }
  }
}

/** A reader sees the old file or the new one, never a part, even while another process writes it too. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const temporary = join(dirname(path), `.${basename(path)}.${Math.random().toString(36).slice(2)}.tmp`)
  mkdirSync(dirname(path), { recursive: true })
  try {
    writeFileSync(temporary, content, { flag: 'wx' })
    renameWhenFree(temporary, path)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
}
