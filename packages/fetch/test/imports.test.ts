import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'

const root = join(import.meta.dirname, '../src')

test('no import runs in a circle, type imports included', () => {
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'))
  const importsOf = (file: string) =>
    [...readFileSync(join(root, file), 'utf8').matchAll(/from '(\.[^']+)'/g)].map(([, path]) =>
      join(dirname(file), path),
    )
  const left = new Map(files.map((file) => [file, importsOf(file)]))
  for (const _ of files)
    for (const [file, imports] of left) if (!imports.some((each) => left.has(each))) left.delete(file)
  expect([...left.keys()]).toEqual([])
})
