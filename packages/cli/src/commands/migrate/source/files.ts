import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import { filesBelow } from '../../init/project-files.ts'
import { git } from '../git.ts'

const wanted = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$|(?:^|\/)package\.json$/
const notOwn =
  /(?:^|\/)(?:node_modules|\.yarn|\.svelte-kit|\.next|\.nuxt|\.output)\/|^(?:dist|build|out|coverage)\/|\.min\.js$/
const deepestFolder = 30

/** The project's own sources and manifests, by their absolute paths. A link is left out, as it may lead elsewhere. */
export function projectFiles(root: string): string[] {
  const known = git(root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  const paths = known?.length ? [...new Set(known)] : filesBelow(root, wanted, deepestFolder)
  return paths
    .filter((path) => wanted.test(path) && !notOwn.test(path))
    .sort()
    .map((path) => join(root, path))
    .filter((path) => lstatSync(path, { throwIfNoEntry: false })?.isFile())
}
