import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { type Problem, SpecwireError } from '../problems/problem.ts'
import { member } from '../read/json-value.ts'

/** In the order in which they are looked for. */
export const configFileNames: string[] = ['ts', 'mts', 'js', 'mjs', 'cjs', 'json'].map(
  (type) => `specwire.config.${type}`,
)

const presentIn = (root: string): string[] => configFileNames.filter((name) => existsSync(join(root, name)))

export function findConfigFile(root: string): string | undefined {
  const [name] = presentIn(root)
  return name && join(root, name)
}

/** A warning for each config file but the one that is read. */
export function unreadConfigFiles(root: string): Problem[] {
  const [read, ...others] = presentIn(root)
  return others.map((file) => ({
    code: 'unread-config',
    message: `This file is not read, since ${read} comes first. Move its options there, and delete it.`,
    place: { file },
  }))
}

/** Runs the file afresh on each call, so that an edit shows without a restart. */
export async function loadConfigFile(path: string): Promise<unknown> {
  const file = basename(path)
  if (path.endsWith('.json')) {
    const [{ decode }, { parseJson }] = await Promise.all([import('../read/decode.ts'), import('../read/json.ts')])
    return (await parseJson(decode(readFileSync(path), file), file)).value
  }
  // webpack's cache follows each import() from a plugin, and warns in every build of the computed one in jiti.
  const { createJiti }: typeof import('jiti') = createRequire(import.meta.url)('jiti')
  try {
    const jiti = createJiti(path, { moduleCache: false, interopDefault: false })
    // Node would keep a JavaScript module that it had imported, so every kind is compiled.
    const exports = await jiti.evalModule(readFileSync(path, 'utf8'), {
      filename: path,
      async: true,
      forceTranspile: true,
    })
    return member(exports, 'default') ?? exports
  } catch (error) {
    const reason = (error instanceof Error ? error.message : String(error)).replace(/\s+/g, ' ')
    throw Object.assign(new SpecwireError('bad-options', `The config file failed to load: ${reason}`, { file }), {
      cause: error,
    })
  }
}
