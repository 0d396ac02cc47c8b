import type { Api } from '../model/api.ts'
import type { Direction, Schema } from '../normalize/schema.ts'
import type { Warn } from '../problem.ts'
import { type Rule, ruleOf } from '../validation/rules.ts'
import { banner } from './output.ts'
import { safeNames } from './validators-names.ts'
import { runtimeImport } from './validators-runtime.ts'

/** One file of validators, while it is being written. */
export interface ValidatorModule {
  /** An identifier for the schema's compiled validator. Undefined where any value will do. */
  validatorOf(schema: Schema, direction: Direction): string | undefined
  /** The whole file, which ends in `exports`. */
  text(exports: string): string
}

export interface NamedValidators {
  /** Both the module's name and the identifier that it is imported as. */
  identifierOf(name: string, direction: Direction): string
  /** By file name. */
  files(): Map<string, string>
  createModule(): ValidatorModule
}

/** The schemas that ask something else of a request than of a response, at any depth. */
function twoFaced({ schemas }: Api, warn: Warn): Set<string> {
  const users = new Map<string, Set<string>>()
  const differing = new Set<string>()
  for (const [name, schema] of schemas) {
    const call = (target: string): string => {
      users.set(target, (users.get(target) ?? new Set<string>()).add(name))
      return target
    }
    const request = JSON.stringify(ruleOf(schema, { schemas, direction: 'request', call, warn }))
    if (request !== JSON.stringify(ruleOf(schema, { schemas, direction: 'response', call }))) differing.add(name)
  }
  for (const name of differing) for (const user of users.get(name) ?? []) differing.add(user)
  return differing
}

/** Each named schema is a module, since a bundler splits code along modules. */
export function createNamedValidators(api: Api, codeOf: (rule: Rule) => string, warn: Warn): NamedValidators {
  const { schemas } = api
  const stems = safeNames(schemas.keys())
  const differing = twoFaced(api, warn)
  const identifierOf = (name: string, direction: Direction): string =>
    `${direction === 'request' && differing.has(name) ? 'request' : 'schema'}_${stems.get(name)}`

  function start(own?: string): { compile(schema: Schema, direction: Direction): Rule; head(code: string): string } {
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
    files() {
      const files = new Map<string, string>()
      for (const [name, schema] of schemas) {
        for (const direction of ['response', 'request'] as const) {
          const identifier = identifierOf(name, direction)
          if (files.has(`${identifier}.mjs`)) continue
          const { compile, head } = start(identifier)
          const code = `export const ${identifier} = ${codeOf(compile(schema, direction))}\n`
          files.set(`${identifier}.mjs`, head(code) + code)
        }
      }
      return files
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
          const code = [...locals].map(([expression, local]) => `const ${local} = ${expression}\n`).join('') + exports
          return head(code) + code
        },
      }
    },
  }
}
