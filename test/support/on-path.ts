import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The first program on PATH that has one of these names. */
export function onPath(...names: string[]) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((dir) => names.map((name) => join(dir, name)))
    .find((path) => existsSync(path))
}
