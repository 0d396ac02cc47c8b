import type { Direction, Schema } from '../../normalize/schema.ts'
import type { Warn } from '../../problems/problem.ts'
import { ownRule, type Rule, type RuleContext, ruleOf } from '../../validation/rules.ts'
import type { EmitCache } from '../cache.ts'
import { digestOf, repeatsOf } from '../repeats.ts'
import { createModule } from './module.ts'
import { safeNames } from './names.ts'

/** The validators that have a module each, since a bundler splits code along modules. */
export interface NamedValidators {
  /** Both the module's name and the identifier that it is imported as. */
  identifierOf(name: string, direction: Direction): string
  /** A rule that calls these validators. */
  ruleOf(schema: Schema, direction: Direction): Rule
  /** Each file's name and parts. Call it last, since a repeated schema gets a file once a rule calls it. */
  files(): Iterable<[string, string[]]>
}

/** The schemas that ask something else of a request than of a response, at any depth. */
function directionDependent(cache: EmitCache, warn: Warn): Set<string> {
  const { schemas } = cache.api
  const users = new Map<string, Set<string>>()
  const differing = new Set<string>()
  for (const name of schemas.keys()) {
    const { targets, differs } = cache.memoize(`directions ${name}`, undefined, () => {
      const schema = schemas.get(name) ?? {}
      const targets = new Set<string>()
      const call = (target: string): string => {
        targets.add(target)
        return target
      }
      const request = JSON.stringify(ruleOf(schema, { schemas, direction: 'request', call, warn }))
      return { targets, differs: request !== JSON.stringify(ruleOf(schema, { schemas, direction: 'response', call })) }
    })
    for (const target of targets) users.set(target, (users.get(target) ?? new Set<string>()).add(name))
    if (differs) differing.add(name)
  }
  for (const name of differing) for (const user of users.get(name) ?? []) differing.add(user)
  return differing
}

export function createNamedValidators(cache: EmitCache, warn: Warn): NamedValidators {
  const { schemas } = cache.api
  const stems = safeNames(schemas.keys())
  const differing = directionDependent(cache, warn)
  const repeats = repeatsOf(cache.api)
  const called = new Map<string, [Schema, Direction]>()

  const identifierOf = cache.track(
    'validator',
    (name: string, direction: Direction): string =>
      `${direction === 'request' && differing.has(name) ? 'request' : 'schema'}_${stems.get(name)}`,
  )
  const repeatedIdentifier = cache.track('repeated validator', (digest: string, direction: Direction): string => {
    const schema = repeats.get(digest)
    if (!schema) return ''
    const identifier = `repeated_${direction}_${digest}`
    called.set(identifier, [schema, direction])
    return identifier
  })

  function contextOf(direction: Direction): RuleContext {
    const shared = (schema: Schema): string | undefined => {
      const digest = digestOf(schema)
      return (digest && repeatedIdentifier(digest, direction)) || undefined
    }
    return { schemas, direction, call: (name) => identifierOf(name, direction), shared, warn }
  }

  /** `key` tells two schemas apart that take the same identifier in turn. */
  function fileOf(identifier: string, key: string, direction: Direction, schemaOf: () => Schema): [string, string[]] {
    const parts = cache.memoize(`validator ${identifier} ${key}`, undefined, () => {
      const [module, schema] = [createModule(identifier), schemaOf()]
      const rule = (schema.$ref === undefined ? ownRule : ruleOf)(schema, contextOf(direction))
      return module.text(`export const ${identifier} = ${module.validatorOf(rule)}\n`)
    })
    return [`${identifier}.mjs`, parts]
  }

  return {
    identifierOf,
    ruleOf: (schema, direction) => ruleOf(schema, contextOf(direction)),
    *files() {
      for (const name of schemas.keys()) {
        for (const direction of differing.has(name) ? (['response', 'request'] as const) : (['response'] as const))
          yield fileOf(identifierOf(name, direction), name, direction, () => schemas.get(name) ?? {})
      }
      for (const [identifier, [schema, direction]] of called) yield fileOf(identifier, '', direction, () => schema)
    },
  }
}
