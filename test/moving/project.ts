import { mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { scratchDir } from '../support/scratch.ts'

const here = import.meta.dirname
const { devDependencies } = JSON.parse(readFileSync(join(here, 'package.json'), 'utf8'))

/** A project with the task board's document, in which the packages that users move from are installed. */
export function oldProject(files) {
  const dir = scratchDir({ 'openapi.json': readFileSync(join(here, '../../openapi.json')), ...files })
  for (const name of Object.keys(devDependencies)) {
    mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true })
    symlinkSync(realpathSync(join(here, 'node_modules', name)), join(dir, 'node_modules', name), 'junction')
  }
  return dir
}
