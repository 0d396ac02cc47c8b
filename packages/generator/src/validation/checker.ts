import type { Direction, Schema, Schemas } from '../normalize/schema.ts'
import { printable } from '../problems/problem.ts'
import { createCompiler } from './compiler.ts'
import { ruleOf } from './rules.ts'
import { type Compiled, type Issue, issuesOf } from './runtime.ts'

/** Gives each way in which a JSON value breaks a schema. */
export type Checker = (schema: Schema, direction: Direction, value: unknown) => Issue[]

type Nested = Compiled & ((value: unknown, context?: unknown) => boolean)

/** The checks of the generated validators, compiled here as they are needed. It takes `new Function`. */
export function createChecker(schemas: Schemas): Checker {
  const compiled = { request: new WeakMap<Schema, Nested>(), response: new WeakMap<Schema, Nested>() }
  const byText = new Map<string, Nested>()
  const named = new Map<string, Nested>()
  const identifiers = new Map<string, string>()
  const ajv = createCompiler({ ownProperties: true, validatorOf: (identifier) => named.get(identifier) as Nested })

  function identifierOf(name: string, direction: Direction): string {
    const known = identifiers.get(direction + name)
    if (known) return known
    const identifier = `named${identifiers.size}`
    const schema = schemas.get(name) ?? {}
    const lazy: Nested = (value: unknown, context?: unknown) => {
      const validate = validatorOf(schema, direction)
      const valid = validate(value, context)
      lazy.errors = validate.errors
      return valid
    }
    identifiers.set(direction + name, identifier)
    named.set(identifier, lazy)
    return identifier
  }

  function validatorOf(schema: Schema, direction: Direction): Nested {
    const known = compiled[direction].get(schema)
    if (known) return known
    const rule = ruleOf(schema, { schemas, direction, call: (name) => identifierOf(name, direction) })
    const text = JSON.stringify(rule)
    const validate = byText.get(text) ?? (ajv.compile(rule) as Nested)
    byText.set(text, validate)
    compiled[direction].set(schema, validate)
    return validate
  }

  return (schema, direction, value) => issuesOf(validatorOf(schema, direction), value)
}

/** One line, safe for a terminal: `body.tags[0]: expected a string, got 1`. */
export function describeIssue({ path, expected, received }: Omit<Issue, 'message'>, root: string): string {
  const where = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('')
  return printable(`${root}${where}: expected ${expected}, got ${received}`)
}
