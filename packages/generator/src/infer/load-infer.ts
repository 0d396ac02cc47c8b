import type { inferFile } from './infer.ts'

/** `inferFile`, loaded on the first call. */
export const infer: typeof inferFile = async (...args) => (await import('./infer.ts')).inferFile(...args)
