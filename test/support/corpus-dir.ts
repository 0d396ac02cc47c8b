import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const folder = process.env.SPECWIRE_CORPUS ?? fileURLToPath(new URL('../../../shared/corpus', import.meta.url))

/** A folder of real documents. Their licences keep them out of the repository, so it may be missing. */
export const corpusDir = existsSync(folder) ? folder : undefined
