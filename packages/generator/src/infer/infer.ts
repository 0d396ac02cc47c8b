import { dump } from 'js-yaml'
import { SpecwireError } from '../problems/problem.ts'
import { type Inferred, inferDocument } from './document.ts'
import { collectValues } from './names/known-values.ts'
import { collectExchanges } from './samples/collect.ts'
import { loadSample, type Sample } from './samples/load.ts'
import { chooseOrigins } from './samples/origins.ts'
import { parseRoute } from './samples/stated-route.ts'

export interface InferOptions {
  /** Where the paths of files start. */
  root: string
  /** Such as `'GET /users/{id}'`. */
  operations?: string[]
  origins?: string[]
  /** Sent to each sample that is a URL. */
  headers?: Record<string, string>
  /** Default: `'json'`. */
  format?: 'json' | 'yaml'
}

export interface InferredFile extends Omit<Inferred, 'document'> {
  text: string
  /** How many entries of the HAR files are no answered calls to the API. */
  leftOut: number
}

/** Reads HAR files, and files or URLs of JSON, and gives the text of a document that describes them. */
export async function inferFile(words: string[], options: InferOptions): Promise<InferredFile> {
  const { root, operations = [], origins = [], headers = {}, format } = options
  const routes = operations.map(parseRoute)
  const samples: Sample[] = []
  for (const word of words) samples.push(await loadSample(word, root, headers))
  const { exchanges, leftOut } = await collectExchanges(samples, routes, headers)
  if (exchanges.length === 0) {
    const message =
      'No API call with an answer was recorded. Open the Network panel, use the app, and save the HAR again.'
    throw new SpecwireError(
      'bad-document',
      message,
      samples.length === 1 ? { file: samples[0]?.file ?? '' } : undefined,
    )
  }
  const chosen = chooseOrigins(exchanges, origins)
  // What another origin said, such as a login's, tells values from names too.
  const { document, ...rest } = inferDocument(chosen, collectValues(exchanges))
  const json = `${JSON.stringify(document, null, 2)}\n`
  const text = format === 'yaml' ? dump(JSON.parse(json), { lineWidth: -1 }) : json
  return { ...rest, text, leftOut: leftOut + exchanges.length - chosen.length }
}
