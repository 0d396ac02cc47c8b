import { isGenerated } from './generated.ts'
import { openingOf } from './module-syntax.ts'
import { readIndex } from './read-index.ts'
import { namedOperations, scriptPattern, unescaped } from './scan.ts'
import type { Shift } from './source-map.ts'
import { registerQueries, specifierFor } from './specifier.ts'

export interface Injected {
  code: string
  /** Absent where no code has moved but an import, so that the source map stays right. */
  shift?: Shift
}

/** The ways in which a bundler could lose our import. */
export interface Hazards {
  /** It inlines constants across modules. */
  inlines?: boolean
  /** It cannot be told that routes.mjs has side effects, where the app's package.json says that nothing has. */
  dropsBareImports?: boolean
  /** It may leave a `require` to the runtime, which knows no plugin's modules. */
  keepsRequire?: boolean
  /** It runs the loader on a script that it then serves as a file, for `new URL('./a.js', import.meta.url)`. */
  loadsAssets?: boolean
}

/** A use of `value` that does nothing, and that no bundler can prove needless. */
const opaqueUse = (value: string): string => `globalThis.__specwire?.(${value});`

function importInUse(specifier: string, id: number | string): string {
  return `import * as __specwire${id} from ${specifier};${opaqueUse(`__specwire${id}`)}`
}

/** webpack and Rspack inline exported strings of up to six bytes, and several bundlers inline enums, compiled or not. */
const inlinable =
  /\b(?:const\s+[\w$]+\s*(?::[^=]{1,80})?=|export\s+default|,\s*[\w$]+\s*=)\s*["'`]((?:\\u\{\w+\}|\\u\w{4}|\\x\w{2}|\\.|[^\\\n]){1,6}?)["'`]|\benum\s+[\w$]+\s*\{|\b[\w$]+\["[\w$]+"\] = "/g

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

/**
 * Makes a source module register the routes that it names, before any module that it imports can call into it.
 * Undefined where it names none, or is no module.
 */
export function injectRoutes(
  code: string,
  file: string,
  routesFile: string,
  hazards: Hazards = {},
): Injected | undefined {
  const index = readIndex(routesFile)
  const literals = index ? namedOperations(code, index) : []
  const opening = literals.length > 0 && !isGenerated(file, routesFile) && openingOf(code, file)
  if (!opening || (opening.format === 'commonjs' && hazards.keepsRequire)) return undefined

  const specifiers = registerQueries(literals).map((query) => JSON.stringify(specifierFor(routesFile, file) + query))
  const { format, firstStatement, firstImport } = opening
  const required = (guard = ''): Injected => {
    const added = specifiers.map((specifier) => `${guard}require(${specifier});`).join('')
    const at = firstStatement?.start ?? code.length
    return { code: code.slice(0, at) + added + code.slice(at), shift: { at, length: added.length } }
  }
  if (format === 'commonjs') return required()
  // JavaScript that imports nothing can run in a browser as it is, and then has no `require`.
  if (hazards.loadsAssets && !firstImport && /\.m?js$/.test(file)) return required('typeof require=="function"&&')

  const added = specifiers.map(hazards.dropsBareImports ? importInUse : (specifier) => `import ${specifier};`).join('')
  const pin = hazards.inlines ? pinExports(code, file, literals) : ''
  if (!firstImport) return { code: `${code}\n;${added}${pin}\n` }

  const { start, end } = firstImport
  const isAloneOnItsLine = /^[ \t]*(?:\/\/|\r|\n|$)/.test(code.slice(end))
  return {
    code: code.slice(0, start) + added + code.slice(start) + (pin && `\n;${pin}\n`),
    shift: isAloneOnItsLine ? undefined : { at: start, length: added.length },
  }
}
