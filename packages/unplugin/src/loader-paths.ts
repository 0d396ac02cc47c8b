import { fileURLToPath } from 'node:url'

// Bundlers and Node load these themselves, so they are the built files even where this module runs from src/.
const built = (name: string): string => fileURLToPath(new URL(`../dist/${name}`, import.meta.url))

export const loaderPath: string = built('loader.js')
export const standInPath: string = built('stand-in.js')
export const workerPath: string = built('worker.js')
