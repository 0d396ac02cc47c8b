import { relative } from 'node:path'

export function isUrl(location: string): boolean {
  return /^https?:\/\//i.test(location)
}

/** A file from the root, or a URL without the parts that may hold a secret. */
export function displayName(location: string, root: string): string {
  if (!isUrl(location)) return relative(root, location).replaceAll('\\', '/')
  const { origin, pathname } = new URL(location)
  return origin + pathname
}
