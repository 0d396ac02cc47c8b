import type { Api } from '../../model/api.ts'
import type { Direction } from '../../normalize/schema.ts'
import { schemaNames } from '../../normalize/schema-names.ts'
import { createIdentifiers } from '../syntax/identifiers.ts'

/** One export: a view of the schema `key` of one document. */
export interface Model {
  name: string
  api: Api
  key: string
  direction: Direction
}

const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** The documents' own names are given out first, so that no made-up one takes their place. */
export function modelNames(apis: Api[]): Model[] {
  const identifier = createIdentifiers([])
  const seen = new Set<string>()
  const own = apis.flatMap((api) =>
    Array.from(schemaNames(api.schemas), ([given, key]): Model => {
      // A later document's schema of the same name gets its server's name in front.
      const name = identifier(seen.has(given) ? `${api.name.replace(/\.(json|ya?ml)$/i, '')} ${given}` : given)
      seen.add(given)
      return { name, api, key, direction: 'response' }
    }),
  )
  const names = new Set(own.map(({ name }) => name))
  const capitalized = own
    .filter(({ name }) => !names.has(capitalize(name)))
    .map(({ name, api, key }): Model => ({ name: identifier(capitalize(name)), api, key, direction: 'response' }))
  const requests = [...own, ...capitalized].map(
    ({ name, api, key }): Model => ({ name: identifier(`${name}Request`), api, key, direction: 'request' }),
  )
  return [...own, ...capitalized, ...requests]
}
