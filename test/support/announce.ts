import { chromiumPath } from './chromium.ts'
import { corpusDir } from './corpus-dir.ts'
import { onPath } from './on-path.ts'

/** Says which tests this machine cannot run. */
export function setup() {
  if (!chromiumPath) console.warn('No Chromium on PATH: the browser tests are left out.')
  if (!onPath('redis-server')) console.warn('No redis-server on PATH: the test of a cache in Redis is left out.')
  if (!corpusDir) console.warn('No corpus: the tests on real documents are left out. SPECWIRE_CORPUS names the folder.')
}
