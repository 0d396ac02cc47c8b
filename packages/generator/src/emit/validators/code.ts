import { createRequire } from 'node:module'
import type { Ajv } from 'ajv'
import { ValueScope } from 'ajv/dist/compile/codegen/index.js'
import { createCompiler, namesInherited } from '../../validation/compiler.ts'
import type { Rule } from '../../validation/rules.ts'
import { codePoints, equal } from '../../validation/runtime.ts'

// Loaders differ on what the default import of this CommonJS module is.
const standalone: (ajv: object, validate: object) => string = createRequire(import.meta.url)('ajv/dist/standalone')

/** The last generation's code, by the text of its rule. A save changes few schemas, and compiling is slow. */
let earlier = new Map<string, string>()

const compilers = new Map<boolean, Ajv>()

function compilerFor(ownProperties: boolean): Ajv {
  const ajv = compilers.get(ownProperties) ?? createCompiler({ ownProperties })
  compilers.set(ownProperties, ajv)
  // A scope numbers its variables as it goes. A fresh one makes a rule's code depend on nothing else.
  return Object.assign(ajv.removeSchema(), { scope: new ValueScope({ ...ajv.scope.opts, scope: {} }) })
}

function compile(rule: Rule, text: string): string {
  const ajv = compilerFor(namesInherited(text))
  const validate = ajv.compile(rule)
  const code = standalone(ajv, validate)
    .replace(/^.*?module\.exports\.default = \w+;/, '')
    .replace('require("ajv/dist/runtime/equal").default', () => equal.name)
    .replace('require("ajv/dist/runtime/ucs2length").default', () => codePoints.name)
  return `/* @__PURE__ */ (() => {${code};return ${validate.source?.validateName}})()`
}

/** Turns a rule, given with its JSON, into an expression whose value is its validator. */
export type CodeWriter = (text: string, rule: Rule) => string

/** For one generation. */
export function createCodeWriter(): CodeWriter {
  const [known, current] = [earlier, new Map<string, string>()]
  earlier = current
  return (text, rule) => {
    const code = current.get(text) ?? known.get(text) ?? compile(rule, text)
    current.set(text, code)
    return code
  }
}
