import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'

export const manifest = (...names) => ({ devDependencies: Object.fromEntries(names.map((name) => [name, '*'])) })
export const read = (dir, file) => readFileSync(join(dir, file), 'utf8')

export function snapshot(dir) {
  const files = readdirSync(dir, { recursive: true }).filter((name) => statSync(join(dir, name)).isFile())
  return Object.fromEntries(files.map((name) => [name, read(dir, name)]))
}
