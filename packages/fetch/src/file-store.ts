import { mkdir, open, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises'
import { hostname } from 'node:os'
import { join, resolve } from 'node:path'
import { randomId } from './bytes/random-id.ts'
import { delay } from './http/abort.ts'
import type { QueueStore } from './middleware/offline-queue/store.ts'

/** A lock that has not been touched for this long has lost its holder, even where its process id is in use again. */
const lockLife = 15_000

function ifMissing<Value>(fallback: Value): (error: NodeJS.ErrnoException) => Value {
  return (error) => {
    if (error.code === 'ENOENT') return fallback
    throw error
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

async function sync(path: string, text?: string): Promise<void> {
  const file = await open(path, text === undefined ? 'r' : 'w', 0o600)
  try {
    if (text !== undefined) await file.writeFile(text)
    await file.sync()
  } finally {
    await file.close()
  }
}

/** Keeps an offline queue in a folder, one file for each entry. Several processes may share it. For Node. */
export function fileStore(folder: string): QueueStore {
  const root = resolve(folder)
  const host = Buffer.from(hostname()).toString('hex')
  const pathOf = (id: string): string => join(root, `${encodeURIComponent(id)}.entry`)
  const names = (): Promise<string[]> => readdir(root).catch(ifMissing([]))

  async function isHeld(name: string): Promise<boolean> {
    const [itsHost, pid] = name.split('.')
    const touched = (await stat(join(root, name)).catch(ifMissing(undefined)))?.mtimeMs ?? 0
    if (Date.now() - touched < lockLife && (itsHost !== host || isRunning(Number(pid)))) return true
    await rm(join(root, name), { force: true })
    return false
  }

  /** Each contender announces itself and then looks for others, so two can both step back but never both go on. */
  async function acquire(): Promise<string> {
    await mkdir(root, { recursive: true, mode: 0o700 })
    for (;;) {
      const mine = `${host}.${process.pid}.${randomId()}.lock`
      await writeFile(join(root, mine), '')
      const others = (await names()).filter((name) => name !== mine && /^[\da-f]*\.\d+\.[\da-f-]{36}\.lock$/.test(name))
      if (!(await Promise.all(others.map(isHeld))).includes(true)) return join(root, mine)
      await rm(join(root, mine), { force: true })
      await delay(20 + Math.random() * 200)
    }
  }

  return {
    keys: async () =>
      (await names()).filter((name) => /^[\w-]+\.entry$/.test(name)).map((name) => name.slice(0, -'.entry'.length)),
    get: (id) => readFile(pathOf(id), 'utf8').catch(ifMissing(undefined)),
    async set(id, value) {
      await mkdir(root, { recursive: true, mode: 0o700 })
      const draft = join(root, `${randomId()}.draft`)
      try {
        await sync(draft, value)
        await rename(draft, pathOf(id))
      } catch (error) {
        await rm(draft, { force: true })
        throw error
      }
      // This makes the new name last through a power cut. Windows cannot do it, and does not need it.
      await sync(root).catch(() => {})
    },
    delete: (id) => rm(pathOf(id), { force: true }),
    async lock(work) {
      const path = await acquire()
      const timer = setInterval(() => utimes(path, new Date(), new Date()).catch(() => {}), lockLife / 3).unref()
      try {
        await work()
      } finally {
        clearInterval(timer)
        await rm(path, { force: true })
      }
    },
  }
}
