import { Ajv } from 'ajv'
import { keywords } from './keywords.ts'
import { type Compiled, regExp } from './runtime.ts'

const inherited = new RegExp(`"(${Object.getOwnPropertyNames(Object.prototype).join('|')})"`)

/** Whether a rule's JSON names a property, such as `constructor`, that every object seems to have. */
export const namesInherited = (json: string): boolean => inherited.test(json)

export interface CompilerSettings {
  ownProperties: boolean
  /** The validator behind a `call`. Without it, the compiler keeps its source, for standalone code. */
  validatorOf?: (identifier: string) => Compiled
}

/** Standalone code is never run here, so the engine need not parse it. */
const standIn = (): string => 'return () => {}'

/** An Ajv that takes the rules of rules.ts, reports every flaw, and never changes a value. */
export function createCompiler({ ownProperties, validatorOf }: CompilerSettings): Ajv {
  const engine = Object.assign((pattern: string) => regExp(pattern), { code: regExp.name })
  return new Ajv({
    allErrors: true,
    messages: false,
    meta: false,
    validateSchema: false,
    strict: false,
    strictNumbers: true,
    logger: false,
    ownProperties,
    multipleOfPrecision: 6,
    loopRequired: 3,
    loopEnum: 20,
    keywords: keywords((identifier) => validatorOf?.(identifier)),
    code: { source: !validatorOf, optimize: false, regExp: engine, process: validatorOf ? undefined : standIn },
  })
}
