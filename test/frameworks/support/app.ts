import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { publishedBefore, tarballs } from '../../../scripts/outside.mjs'
import { scratchDir, writeFiles } from '../../support/scratch.ts'
import { startApi } from './api.ts'
import type { Document } from './documents.ts'
import type { Framework } from './framework.ts'
import { shellIn } from './shell.ts'

const folderOf = (name: string) => fileURLToPath(new URL(`../${name}`, import.meta.url))

/** The text of each file below `dir`, by its path from there. */
function readFiles(dir: string, entries = readdirSync(dir)): Record<string, string> {
  const below = (entry: string): string[] =>
    statSync(join(dir, entry)).isDirectory()
      ? readdirSync(join(dir, entry)).flatMap((name) => below(join(entry, name)))
      : [entry]
  return Object.fromEntries(entries.flatMap(below).map((file) => [file, readFileSync(join(dir, file), 'utf8')]))
}

/** Leaves only the installed packages: no output, and no tool's cache. */
function clear(dir: string) {
  const modules = join(dir, 'node_modules')
  const own = readdirSync(dir).filter((name) => !['node_modules', 'package-lock.json'].includes(name))
  const caches = readdirSync(modules).filter((name) => /^\.(?!bin$|package-lock)|^\$/.test(name))
  for (const path of [...own.map((name) => join(dir, name)), ...caches.map((name) => join(modules, name))])
    rmSync(path, { recursive: true })
}

export type App = Awaited<ReturnType<typeof installApp>>

/** Installs a framework's app and the tarballs, outside the checkout. */
export async function installApp(framework: Framework) {
  const starter = readFiles(folderOf(`apps/${framework.app}`))
  const sources = readFiles(folderOf('sources'))
  const dir = scratchDir(starter)
  const [shell, origin] = await Promise.all([shellIn(dir, framework.node), startApi()])
  await shell.run(`npm install --before ${publishedBefore} '${Object.values(tarballs).join("' '")}'`)
  starter['package.json'] = readFileSync(join(dir, 'package.json'), 'utf8')

  /** Files of sources/, once for each of the app's folders. */
  const copiesOf = (...names: string[]) =>
    Object.fromEntries(framework.folders.flatMap((folder) => names.map((name) => [join(folder, name), sources[name]])))

  /** Writes files, with the operations of `document` in place of the task board's. */
  function writeFor({ operations }: Document, files: Record<string, string>) {
    const words: Record<string, string> = {
      listTasks: operations.listTasks.name,
      getCurrentUser: operations.getCurrentUser.name,
      ENCODED_NAME: btoa(operations.listUsers.name),
      API_ORIGIN: origin,
    }
    for (const [file, text] of Object.entries(files))
      writeFiles(dir, { [file]: text.replace(/\w+/g, (word) => (Object.hasOwn(words, word) ? words[word] : word)) })
  }

  const save = ({ file, text }: Document) => writeFiles(dir, { [file]: text })
  let committed: Record<string, string> = {}

  return {
    ...shell,
    save,
    /** Starts over from the starter and this document, runs `specwire init`, and keeps what a user would commit. */
    async init(document: Document) {
      clear(dir)
      const react = framework.react ? ['browser-calls.tsx'] : []
      writeFor(document, { ...starter, ...copiesOf('api-client.ts', 'right-call.ts', ...react) })
      save(document)
      await shell.run('specwire init')
      committed = readFiles(
        dir,
        readdirSync(dir).filter((name) => !['node_modules', 'df'].includes(name)),
      )
    },
    /** Makes it a fresh clone, in which nothing has been generated. */
    clone() {
      clear(dir)
      writeFiles(dir, committed)
    },
    /** Adds a wrong call to each folder, and gives the files. */
    addWrongCalls(document: Document) {
      const files = copiesOf('wrong-call.ts')
      writeFor(document, files)
      return Object.keys(files)
    },
    edit(file: string, from: string, to: string) {
      const text = readFileSync(join(dir, file), 'utf8')
      if (!text.includes(from)) throw new Error(`${file} does not hold ${from}:\n${text}`)
      writeFiles(dir, { [file]: text.replace(from, to) })
    },
  }
}
