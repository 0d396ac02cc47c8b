import { fileURLToPath } from 'node:url'

// Bundlers load these two themselves, so they are the built files even where this module runs from src/.
const built = (name: string): string => fileURLToPath(new URL(`../dist/${name}`, import.meta.url))

export const loaderPath: string = built('loader.js')
export const standInPath: string = built('stand-in.js')
