import { resolve } from 'node:path'
import { formatProblem, SpecwireError } from '../../problems/problem.ts'
import { decode } from '../../read/decode.ts'
import { download } from '../../read/download.ts'
import { type Content, readLocal } from '../../read/file.ts'
import { member } from '../../read/json-value.ts'
import { limits } from '../../read/limits.ts'
import { displayName, isUrl } from '../../read/location.ts'
import { parse } from '../../read/parse.ts'
import { keepFloats } from './bodies.ts'
import { isHar } from './har.ts'

export interface Sample {
  /** As messages show it. */
  file: string
  value: unknown
  /** Where it was fetched. */
  url?: URL
}

const startsAsJson = /^\s*(?:[{[]|\/[/*]|(?:".*"|[-\d.e+]+|true|false|null)\s*$)/

/** The reader's advice is written for documents. */
const rewordings: [RegExp, string][] = [
  [/ Add that origin to refOrigins\./, ' Name the URL that it leads to.'],
  [/the source's headers/, '--header'],
  [/ Split it into several sources\.| Move the inner part behind a \$ref\./, ' Use a smaller one.'],
  [/An OpenAPI document is JSON or YAML/, 'A sample is a HAR file or JSON'],
  [/(?:OpenAPI )?document/g, 'sample'],
]

function reworded({ code, message, place }: SpecwireError): SpecwireError {
  const bare = message.slice(formatProblem({ message: '', place }).length)
  return new SpecwireError(
    code,
    rewordings.reduce((text, [from, to]) => text.replace(from, to), bare),
    place,
  )
}

function fetchSample(url: string, file: string, headers: Record<string, string>): Promise<Content | undefined> {
  const source = { name: file, path: url, remote: true, headers: { accept: 'application/json', ...headers } }
  const mayVisit = ({ origin }: URL): boolean => origin === new URL(url).origin
  return download({ url, file, source, mayVisit, previous: undefined, maxBytes: limits.bytes })
}

async function parseSample({ bytes, charset }: Content, file: string): Promise<unknown> {
  const text = decode(bytes, file, charset)
  const { value } = await parse(text, file)
  // Nearly any text is YAML, as `Error: not found` is.
  const isYaml = /\.ya?ml$/i.test(file) && typeof value === 'object'
  if (!isYaml && !startsAsJson.test(text))
    throw new SpecwireError('bad-document', 'This is not JSON. Save the body of an answer, or a HAR file.', { file })
  return isHar(value) || isYaml ? value : (await parse(keepFloats(text), file)).value
}

/** Reads a file or a URL, in any form that a document may have. */
export async function loadSample(word: string, root: string, headers: Record<string, string>): Promise<Sample> {
  const remote = isUrl(word)
  if (remote && !URL.canParse(word)) throw new SpecwireError('bad-options', "A sample's URL is not valid. Correct it.")
  const location = remote ? word : resolve(root, word.replaceAll('\\', '/'))
  const file = displayName(location, root)
  let value: unknown
  try {
    const content = remote ? await fetchSample(word, file, headers) : readLocal(location, file, limits.bytes)
    if (!content) throw new SpecwireError('no-document', 'There is no such file. Correct the path.', { file })
    value = await parseSample(content, file)
  } catch (error) {
    throw error instanceof SpecwireError ? reworded(error) : error
  }
  if ((member(value, 'openapi') ?? member(value, 'swagger')) && member(value, 'paths'))
    throw new SpecwireError('bad-document', 'This is an OpenAPI document already. Run `specwire init` on it.', { file })
  return { file, value, url: remote ? new URL(word) : undefined }
}
