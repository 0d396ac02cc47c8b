import { chromiumPath } from './chromium.ts'
import { corpusDir } from './corpus-dir.ts'

/** Says which tests this machine cannot run. */
export function setup() {
  if (!chromiumPath) console.warn('No Chromium on PATH: the browser tests are left out.')
  if (!corpusDir) console.warn('No corpus: the tests on real documents are left out. SPECWIRE_CORPUS names the folder.')
}
