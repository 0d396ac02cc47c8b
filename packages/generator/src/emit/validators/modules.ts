import type { Direction, Schema } from '../../normalize/schema.ts'
import type { Warn } from '../../problems/problem.ts'
import { type Rule, ruleOf } from '../../validation/rules.ts'
import type { EmitCache } from '../cache.ts'
import { banner } from '../output.ts'
import type { CodeWriter } from './code.ts'
import { safeNames } from './names.ts'
import { runtimeImport } from './runtime.ts'

/** One file of validators, while it is being written. */
export interface ValidatorModule {
  /** An identifier for the schema's compiled validator. Undefined where any value will do. */
  validatorOf(schema: Schema, direction: Direction): string | undefined
  /** The whole file, in parts, which ends in `exports`. */
  text(exports: string): string[]
}

export interface NamedValidators {
  /** Both the module's name and the identifier that it is imported as. */
  identifierOf(name: string, direction: Direction): string
  /** Each file's name and parts. A file is compiled when it is asked for. */
  files(): Iterable<[string, string[]]>
  createModule(): ValidatorModule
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

/** Each named schema is a module, since a bundler splits code along modules. */
export function createNamedValidators(cache: EmitCache, writer: CodeWriter, warn: Warn): NamedValidators {
  const { schemas } = cache.api
  const stems = safeNames(schemas.keys())
  const differing = directionDependent(cache, warn)
  const identifierOf = cache.track(
    'validator',
    (name: string, direction: Direction): string =>
      `${direction === 'request' && differing.has(name) ? 'request' : 'schema'}_${stems.get(name)}`,
  )
  // A cached entry calls it again, which keeps its code among what the writer knows.
  const write = cache.track('code', writer)
  const codeOf = (rule: Rule): string => write(JSON.stringify(rule), rule)

  function start(own?: string): { compile(schema: Schema, direction: Direction): Rule; head(code: string[]): string } {
    const imports = new Set<string>()
    return {
      compile(schema, direction) {
        const call = (name: string): string => {
          const identifier = identifierOf(name, direction)
          if (identifier !== own) imports.add(identifier)
          return identifier
        }
        return ruleOf(schema, { schemas, direction, call, warn })
      },
      head: (code) =>
        banner + runtimeImport(code) + [...imports].map((name) => `import { ${name} } from "./${name}.mjs"\n`).join(''),
    }
  }

  return {
    identifierOf,
    *files() {
      for (const name of schemas.keys()) {
        for (const direction of differing.has(name) ? (['response', 'request'] as const) : (['response'] as const)) {
          const identifier = identifierOf(name, direction)
          const parts = cache.memoize(`validator ${identifier} ${name}`, undefined, () => {
            const { compile, head } = start(identifier)
            const code = [`export const ${identifier} = `, codeOf(compile(schemas.get(name) ?? {}, direction)), '\n']
            return [head(code), ...code]
          })
          yield [`${identifier}.mjs`, parts]
        }
      }
    },
    createModule() {
      const { compile, head } = start()
      const locals = new Map<string, string>()
      return {
        validatorOf(schema, direction) {
          const rule = compile(schema, direction)
          if (typeof rule.call === 'string') return rule.call
          if (Object.keys(rule).length === 0) return undefined
          const code = codeOf(rule)
          const local = locals.get(code) ?? `inline${locals.size}`
          locals.set(code, local)
          return local
        },
        text(exports) {
          const code = [
            ...[...locals].flatMap(([expression, local]) => [`const ${local} = `, expression, '\n']),
            exports,
          ]
          return [head(code), ...code]
        },
      }
    },
  }
}
