import { readFileSync } from 'node:fs'

/** The value of a JSON or YAML file that is no OpenAPI document. `file` names it in errors. */
export async function readDataFile(path: string, file: string): Promise<unknown> {
  const [{ decode }, { parse }] = await Promise.all([import('./decode.ts'), import('./parse.ts')])
  const text = decode(readFileSync(path), file)
  return /^\s*[^\s#]/m.test(text) ? (await parse(text, file)).value : undefined
}
