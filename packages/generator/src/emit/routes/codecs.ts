import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { banner, type OutputFiles } from '../output.ts'

const filesByExport: Record<string, string> = {
  answers: 'answers',
  bareString: 'answers',
  bodies: 'bodies',
  jsonBody: 'bodies',
  linesBody: 'bodies',
  rawBody: 'bodies',
  converter: 'converter',
  converting: 'converter',
  payload: 'converter',
  jsonEvents: 'events',
  mixedEvents: 'events',
  namedEvents: 'events',
  textEvents: 'events',
  jsonLines: 'json-lines',
  multipart: 'multipart',
  plainEvents: 'plain-events',
  segments: 'segments',
  spelt: 'spelt',
  styled: 'styled',
  querystring: 'urlencoded',
  urlencoded: 'urlencoded',
  wholeQuery: 'urlencoded',
}

function copy(name: string, files: OutputFiles): void {
  const target = `codecs/${name}.mjs`
  if (files.has(target)) return
  // The stub resolves to src/ or to dist/, by the conditions in force. Both are one folder deep.
  const stub = createRequire(import.meta.url).resolve('@specwire/fetch/routes')
  const needed: string[] = []
  const text = readFileSync(join(stub, '../../dist/codecs', `${name}.js`), 'utf8')
    .replace(/^\/\/#(end)?region.*\n/gm, '')
    .replace(/^(import .*"\.\/)([\w-]+)\.js"/gm, (_, start: string, file: string) => {
      needed.push(file)
      return `${start}${file}.mjs"`
    })
  files.set(target, banner + text)
  for (const file of needed) copy(file, files)
}

/** Adds the client's code for one codec to `files`, and gives the file that exports it. */
export function addCodec(name: string, files: OutputFiles): string {
  const file = filesByExport[name] as string
  copy(file, files)
  return `codecs/${file}.mjs`
}
