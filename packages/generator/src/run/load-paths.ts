import type { pathsText } from './paths-file.ts'

/** `pathsText`, with its stages loaded on the first call. */
export const loadPaths: typeof pathsText = async (...args) => (await import('./paths-file.ts')).pathsText(...args)
