import { existsSync, readFileSync } from 'node:fs'
import { generatedMark } from '@specwire/generator'
import { readIndex } from './read-index.ts'
import { namedOperations, scriptPattern, unescaped } from './scan.ts'
import { registerQueries, specifierFor } from './specifier.ts'

export interface Injected {
  code: string
  /** A line was put above the code, which moves its source map. Otherwise each position stays as it was. */
  shifted: boolean
}

/** The ways in which a bundler could lose our import. */
export interface Hazards {
  /** It inlines constants across modules. */
  inlines?: boolean
  /** It cannot be told that routes.mjs has side effects, where the app's package.json says that nothing has. */
  dropsBareImports?: boolean
}

/** A use of `value` that does nothing, and that no bundler can prove needless. */
const opaqueUse = (value: string): string => `globalThis.__specwire?.(${value});`

function importInUse(specifier: string, id: number | string): string {
  return `import * as __specwire${id} from ${specifier};${opaqueUse(`__specwire${id}`)}`
}

const moduleSyntax = /(?:^|[;}])\s*(?:import(?:\s+[\w$]|\s*["'{*])|export(?:\s+\w|\s*[{*]))/m
const commonJsSyntax = /\brequire\s*\(|\bmodule\.exports\b|\bexports\s*[.,[]/
const directive = /\s*(?:\/\/.*|\/\*[\s\S]*?\*\/|(["']use [\w :]+["']);?)/gy

function isCommonJs(code: string, file: string): boolean {
  return file.endsWith('.cjs') || (!/\.m[jt]s$/.test(file) && !moduleSyntax.test(code) && commonJsSyntax.test(code))
}

/** `tempDir` may be `src`, so the folder alone does not tell. */
function isGenerated(file: string, routesFile: string): boolean {
  if (!file.endsWith('.mjs') || specifierFor(file, routesFile).startsWith('../')) return false
  return existsSync(file) && readFileSync(file, 'utf8').startsWith(generatedMark)
}

/** webpack and Rspack inline exported strings of up to six bytes, and several bundlers inline enums. */
const inlinable =
  /\b(?:const\s+[\w$]+\s*(?::[^=]{1,80})?=|export\s+default|,\s*[\w$]+\s*=)\s*["'`]((?:\\u\{\w+\}|\\u\w{4}|\\x\w{2}|\\.|[^\\\n]){1,6}?)["'`]|\benum\s+[\w$]+\s*\{/g

/**
 * Once all uses of its exports are inlined, a module of a `sideEffects: false` package is dropped, and our import
 * with it. Exports that escape as a namespace are not inlined.
 */
function pinExports(code: string, file: string, literals: string[]): string {
  const atRisk = [...code.matchAll(inlinable)].some(
    ([, literal]) => literal === undefined || literals.includes(unescaped(literal)),
  )
  if (!atRisk || !scriptPattern.test(file)) return ''
  return importInUse(JSON.stringify(specifierFor(file, file)), 'Self')
}

/** Makes a source module register the routes that it names before it runs. Undefined where it names none. */
export function injectRoutes(
  code: string,
  file: string,
  routesFile: string,
  hazards: Hazards = {},
): Injected | undefined {
  const index = readIndex(routesFile)
  const literals = index ? namedOperations(code, index) : []
  if (literals.length === 0 || isGenerated(file, routesFile)) return undefined
  const specifiers = registerQueries(literals).map((query) => JSON.stringify(specifierFor(routesFile, file) + query))

  // An import is hoisted, so it can go last, where it disturbs neither a source map nor a directive.
  if (!isCommonJs(code, file)) {
    const imports = specifiers
      .map(hazards.dropsBareImports ? importInUse : (specifier) => `import ${specifier};`)
      .join('')
    return { code: `${code}\n;${imports}${hazards.inlines ? pinExports(code, file, literals) : ''}\n`, shifted: false }
  }
  const script = code.replace(/^#!/, '//')
  const directives = [...script.matchAll(directive)].flatMap((match) => match[1] ?? [])
  const line = [...directives, ...specifiers.map((specifier) => `require(${specifier})`)].join(';')
  return { code: `${line};\n${script}`, shifted: true }
}

export interface SourceMap {
  version: number
  sources: string[]
  names: string[]
  mappings: string
}

/** The map of `code`, or else one made from it, after a line was put above. */
export async function shiftedMap(code: string, file: string, map?: SourceMap | string | null): Promise<SourceMap> {
  const { default: MagicString } = await import('magic-string')
  const given: SourceMap | null | undefined = typeof map === 'string' ? JSON.parse(map) : map
  const base = given ?? new MagicString(code).generateMap({ source: file, hires: 'boundary', includeContent: true })
  return { ...base, mappings: `;${base.mappings}` }
}
