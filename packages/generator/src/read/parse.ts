import { SpecwireError } from '../problems/problem.ts'
import { parseJson } from './json.ts'
import { type Parsed, placeAt } from './position.ts'

/** Files that are saved in a document's place by mistake, by how they start. */
const impostors: [RegExp, string][] = [
  [/^\s*$/, 'The file is empty. Save the OpenAPI document in it.'],
  [
    /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype|!--|html|head|body|meta|title|script|div|h1|a )/i,
    'This is an HTML page, such as a login page or a docs viewer. Use the address of the raw JSON or YAML, with headers if it needs a login.',
  ],
  [/^\s*<[?\w]/, 'This is XML. An OpenAPI document is JSON or YAML.'],
  [/^version https:\/\/git-lfs\./, 'This is a Git LFS pointer, not the document. Run `git lfs pull`.'],
  [/^```/, 'The document stands in a Markdown code block. Remove the lines of backticks around it.'],
  [/^HTTP\/\d/, 'The file starts with HTTP headers. Save the body alone, as `curl` does without `-i`.'],
  [/^StatusCode\s*: /m, "This is PowerShell's summary of a response. Save the body with `Invoke-WebRequest -OutFile`."],
]

function checkConflicts(text: string, file: string): void {
  const offset = text.search(/^<{7} /m)
  if (offset < 0) return
  const message = 'The file has merge-conflict markers. Resolve the conflict and save again.'
  throw new SpecwireError('bad-document', message, placeAt(file, text, offset))
}

/** Parses JSON or YAML by what the text looks like, whatever the file is called. */
export async function parse(text: string, file: string): Promise<Parsed> {
  const start = text.trimStart().slice(0, 4096)
  const impostor = impostors.find(([pattern]) => pattern.exec(start)?.index === 0)
  if (impostor) throw new SpecwireError('bad-document', impostor[1], { file })
  checkConflicts(text, file)

  const body = start.startsWith('---') ? text.replace('---', '   ') : text
  if (!/^\s*(?:[{[]|\/[/*])/.test(body)) return (await import('./yaml.ts')).parseYaml(text, file)
  try {
    return await parseJson(body, file)
  } catch (error) {
    // YAML's flow style looks like JSON. It is no fallback for a .json file, where it would read a slip as text.
    if (!/\.ya?ml$/i.test(file) || (error instanceof SpecwireError && error.code === 'limit')) throw error
    return (await import('./yaml.ts')).parseYaml(text, file)
  }
}
