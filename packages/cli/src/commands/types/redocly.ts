import { existsSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { printable } from '@specwire/generator'
import { readDataFile } from '@specwire/generator/internal'
import { UsageError } from '../../exit.ts'
import { shownPath } from '../../project.ts'
import type { Terminal } from '../../terminal.ts'

export interface RedoclyApi {
  name: string
  /** An absolute path, or a URL. */
  root: string
  /** Absolute. */
  output: string
}

export interface Redocly {
  file: string
  apis: RedoclyApi[]
  headersFor(url: string): Record<string, string>
}

const configNames = ['redocly.yaml', 'redocly.yml', '.redocly.yaml', '.redocly.yml']

const fields = (value: unknown): Record<string, unknown> => (typeof value === 'object' ? { ...value } : {})

function findConfig(cwd: string, named: string | undefined): string | undefined {
  const path = resolve(cwd, named ?? '.')
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return path
  const found = configNames.map((name) => join(path, name)).find(existsSync)
  if (!found && named !== undefined) throw new UsageError(`There is no Redocly config at ${named}. Correct --redocly.`)
  return found
}

/** These edit the document before its types are made, so to pass over them would give other types. */
function refuseEdits(holder: Record<string, unknown>, file: string): void {
  for (const key of ['decorators', 'preprocessors']) {
    const [name] = Object.entries(fields(holder[key])).find(([, setting]) => setting !== 'off') ?? []
    if (name === undefined) continue
    throw new UsageError(
      `${file}: ${key} such as ${name} are not supported. Run redocly bundle first, or use the transform option.`,
    )
  }
}

function matches(glob: string, url: string): boolean {
  const pattern = glob.replace(/\*\*?|[^\w*]/g, (token) => ({ '**': '.*', '*': '[^/]*' })[token] ?? `\\${token}`)
  return new RegExp(`^${pattern}$`).test(/^https?:\/\//.test(glob) ? url : url.replace(/^https?:\/\//, ''))
}

/** Reads what decides the types: `apis`, and the headers under `resolve`. Lint rules do not. */
export async function readRedocly(named: string | undefined, terminal: Terminal): Promise<Redocly | undefined> {
  const path = findConfig(terminal.cwd, named)
  if (!path) return undefined
  const file = shownPath(terminal.cwd, path)
  const config = fields(await readDataFile(path, file))
  refuseEdits(config, file)

  const apis = Object.entries(fields(config.apis)).map(([name, entry]): RedoclyApi => {
    const api = fields(entry)
    const { output, ...others } = fields(api['x-openapi-ts'])
    refuseEdits(api, file)
    if (typeof api.root !== 'string' || typeof output !== 'string')
      throw new UsageError(`${file}: the API ${name} needs a root, and an output under x-openapi-ts. Add them.`)
    for (const key of Object.keys(others))
      terminal.warn(
        printable(
          `${file}: ${key} of ${name} has no effect, nor had it in openapi-typescript 7.13. Pass it as a flag.`,
        ),
      )
    const root = /^https?:\/\//.test(api.root) ? api.root : resolve(dirname(path), api.root)
    return { name, root, output: resolve(dirname(path), output) }
  })

  const rules = [fields(fields(config.resolve).http).headers].flat().map(fields)
  function headersFor(url: string): Record<string, string> {
    const matching = rules.filter((rule) => typeof rule.matches === 'string' && matches(rule.matches, url))
    return Object.fromEntries(
      matching.map(({ name, value, envVariable }) => {
        const text = typeof envVariable === 'string' ? terminal.env[envVariable] : value
        if (text === undefined)
          throw new UsageError(`${file}: the header ${name} has no value. Set ${envVariable ?? 'one'}.`)
        return [String(name), String(text)]
      }),
    )
  }
  return { file, apis, headersFor }
}
