import type { NodePath } from '@babel/traverse'
import type { Api, Operation } from '@specwire/generator'
import { use } from '../imports.ts'
import { type Plan, Refusal } from '../plan.ts'
import type { Follower } from '../source/flow.ts'
import type { Graph } from '../source/graph.ts'
import { stringsOf } from '../source/values.ts'

/** What the rules know of the project. */
export interface Context {
  graph: Graph
  follower: Follower
  /** The default one is first. */
  apis: Api[]
  /** The name of one of our packages here. */
  specifierOf(name: string): string
  /** The absolute path of the table to import. Absent where a plugin delivers it. */
  routesFile?: string
  /** Each expression that is given as the init of a call that moves. */
  inits: Set<NodePath>
}

export const httpMethod: RegExp = /^(get|put|post|delete|options|head|patch|trace)$/

export const isUpperMethod = (name = ''): boolean => name === name.toUpperCase() && httpMethod.test(name.toLowerCase())

/** From each member of the old `params` to its name in an init. */
export const groups: ReadonlyMap<string | undefined, string> = new Map([
  ['path', 'params'],
  ['query', 'query'],
  ['header', 'headers'],
  ['cookie', 'cookies'],
])

export const useCompat = (plan: Plan, at: NodePath, name: string, { specifierOf }: Context): string =>
  use(plan, at, { from: specifierOf('fetch/compat'), name })

export const findOperation = (api: Api, method?: string, path?: string): Operation | undefined =>
  api.operations.find((each) => each.method === method && each.path === path)

/** The operations that a call may mean. */
export function operationsOf(
  api: Api,
  method: string | NodePath | undefined,
  path: NodePath | undefined,
  { graph }: Context,
): Operation[] {
  const methods = typeof method === 'string' ? [method] : stringsOf(method, graph)
  const paths = stringsOf(path, graph)
  if (!methods || !paths) {
    throw new Refusal(
      'The operation is computed. Rewrite the call by hand: a lower-case method, and params.path, params.query and ' +
        'params.header as params, query and headers.',
    )
  }
  return paths.flatMap((each) => {
    const found = methods.flatMap((one) => findOperation(api, one.toLowerCase(), each) ?? [])
    if (found.length > 0) return found
    throw new Refusal(
      `${methods[0]?.toUpperCase()} ${each} is not in ${api.name}. Add it there, or call it with fetch.`,
    )
  })
}
