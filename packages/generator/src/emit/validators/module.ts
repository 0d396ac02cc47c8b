import { assemble, type Maker } from '../../validation/assemble.ts'
import { validator } from '../../validation/checks.ts'
import type { Rule } from '../../validation/rules.ts'
import { banner } from '../output.ts'
import { type Code, callOf, expression, toCode } from '../syntax/code.ts'
import { formatIdentifier } from './runtime.ts'

/** One file of validators, while it is being written. It notes what it has to import. */
export interface ValidatorModule {
  /** Gives a name of the runtime back. */
  fromRuntime(name: string): string
  /** An expression whose value is the rule's validator. */
  validatorOf(rule: Rule): string
  /** The whole file, which ends in `body`. */
  text(body: string): string[]
}

/** `own` is the validator that the file exports. */
export function createModule(own?: string): ValidatorModule {
  const [runtime, others] = [new Set<string>(), new Set<string>()]
  const fromRuntime = (name: string): string => {
    runtime.add(name)
    return name
  }
  const imported = (identifier: string): string => {
    if (identifier !== own) others.add(identifier)
    return identifier
  }
  const maker: Maker<Code> = {
    make: (part, ...args) => callOf(fromRuntime(part.name), args),
    call: (identifier) => expression(`${imported(identifier)}.check`),
    format: (name) => expression(fromRuntime(formatIdentifier(name))),
  }
  return {
    fromRuntime,
    validatorOf(rule) {
      // A file's own export must not read another's as it loads, since they may import each other.
      if (!own && typeof rule.call === 'string') return imported(rule.call)
      return `/* @__PURE__ */ ${fromRuntime(validator.name)}(() => ${toCode(assemble(rule, maker))})`
    },
    text: (body) => [
      banner,
      runtime.size > 0 ? `import { ${[...runtime].sort().join(', ')} } from "../runtime.mjs"\n` : '',
      [...others].map((name) => `import { ${name} } from "./${name}.mjs"\n`).join(''),
      body,
    ],
  }
}
