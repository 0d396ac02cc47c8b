import { createRequire } from 'node:module'
import { createCompiler, namesInherited } from '../validation/compiler.ts'
import type { Rule } from '../validation/rules.ts'
import { codePoints, equal } from '../validation/runtime.ts'

// Loaders differ on what the default import of this CommonJS module is.
const standalone: (ajv: object, validate: object) => string = createRequire(import.meta.url)('ajv/dist/standalone')

/** The last generation's code, by the text of its rule. A save changes few schemas, and compiling is slow. */
let earlier = new Map<string, string>()

function compile(rule: Rule): string {
  // A compiler numbers its variables as it goes. A fresh one makes a rule's code depend on nothing else.
  const ajv = createCompiler({ ownProperties: namesInherited(rule) })
  const validate = ajv.compile(rule)
  const code = standalone(ajv, validate)
    .replace(/^.*?module\.exports\.default = \w+;/, '')
    .replace('require("ajv/dist/runtime/equal").default', () => equal.name)
    .replace('require("ajv/dist/runtime/ucs2length").default', () => codePoints.name)
  return `/* @__PURE__ */ (() => {${code};return ${validate.source?.validateName}})()`
}

/** For one generation: turns a rule into an expression whose value is its validator. */
export function createCodeWriter(): (rule: Rule) => string {
  const [known, current] = [earlier, new Map<string, string>()]
  earlier = current
  return (rule) => {
    const text = JSON.stringify(rule)
    const code = current.get(text) ?? known.get(text) ?? compile(rule)
    current.set(text, code)
    return code
  }
}
