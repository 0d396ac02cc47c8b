import type { Direction, Schema, Schemas } from '../normalize/schema.ts'
import { printable } from '../problems/problem.ts'
import { assemble, type Maker } from './assemble.ts'
import { type Check, flawsOf, type Validator, validator } from './checks.ts'
import { formatFunctions, formatPatterns } from './formats.ts'
import { type Issue, issuesOf } from './issues.ts'
import { ruleOf } from './rules.ts'

/** Gives each way in which a JSON value breaks a schema. */
export type Checker = (schema: Schema, direction: Direction, value: unknown) => Issue[]

/** The checks of the generated validators, put together here as they are needed. It words at most `most` flaws. */
export function createChecker(schemas: Schemas, most: number = Infinity): Checker {
  const validators = { request: new WeakMap<Schema, Validator>(), response: new WeakMap<Schema, Validator>() }

  function validatorOf(schema: Schema, direction: Direction): Validator {
    const known = validators[direction].get(schema)
    if (known) return known
    const maker: Maker<Check> = {
      make: (part, ...args) => part(...(args as never)),
      call: (name) => validatorOf(schemas.get(name) ?? {}, direction).check,
      format: (name) => formatFunctions.get(name) ?? formatPatterns.get(name),
    }
    const made = validator(() => assemble(ruleOf(schema, { schemas, direction, call: (name) => name }), maker))
    validators[direction].set(schema, made)
    return made
  }

  return (schema, direction, value) => {
    const flaws = flawsOf(validatorOf(schema, direction).check, value)
    if (flaws.length === 0) return []
    const failed = Object.assign(() => false, { errors: flaws.slice(0, most) })
    return issuesOf(failed, value)
  }
}

/** One line, safe for a terminal: `body.tags[0]: expected a string, got 1`. */
export function describeIssue({ path, expected, received }: Omit<Issue, 'message'>, root: string): string {
  const where = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('')
  return printable(`${root}${where}: expected ${expected}, got ${received}`)
}
