import type { Binding, NodePath } from '@babel/traverse'
import type { Api } from '@specwire/generator'
import type { Flow, Spot } from '../source/flow.ts'
import type { Link } from '../source/graph.ts'
import { child, children, is, isCall, isCast, nameOf, stringOf, typeArgumentsOf } from '../source/syntax.ts'
import { membersOf, named } from '../source/values.ts'
import { type Context, isUpperMethod } from './context.ts'

/** One client of openapi-react-query. */
export interface QueryClient {
  creation: NodePath
  /** The constant that holds it, at the top of its module. */
  binding?: Binding
  hooks: { call: NodePath; name: string }[]
}

/** One client of openapi-fetch, with all its uses. */
export interface Client {
  creation: NodePath
  /** It is Specwire's already. Only what can have no other meaning is still rewritten. */
  hasMoved: boolean
  api?: Api
  /** The file of its `paths` type. */
  pathsFile?: string
  /** Why it has to stay as it is, with all its calls. */
  obstacle?: string
  /** Each read of a member such as `GET`. */
  methods: NodePath[]
  /** With no method, it is a call of `request`. */
  calls: { call: NodePath; method?: string }[]
  /** The calls of `use`. */
  uses: NodePath[]
  queryClients: QueryClient[]
  casts: NodePath[]
  lost: Spot[]
}

export const isFrom = (link: Link | undefined, specifier: string | RegExp, name: string): boolean =>
  link?.name === name && (typeof specifier === 'string' ? link.specifier === specifier : specifier.test(link.specifier))

const hookName = /^(queryOptions|use(Query|SuspenseQuery|InfiniteQuery|Mutation))$/

const onCall = (visit: (call: NodePath) => void, lost?: Flow['lost']): Flow => ({
  called: (call) => void visit(call),
  lost,
})

/** What a test hands to `expect` or `vi.mocked` is not called there. */
const losing =
  (client: Client) =>
  (at: Spot): void => {
    const callee = 'offset' in at ? undefined : child(at.parentPath ?? undefined, 'callee')
    if (!/^(expect|mocked)$/.test(nameOf(callee) ?? '')) client.lost.push(at)
  }

function followQueryClient(creation: NodePath, client: Client, { follower }: Context): void {
  const own: QueryClient = { creation, hooks: [] }
  const lost = losing(client)
  client.queryClients.push(own)
  follower.follow(creation, {
    bound(binding) {
      if (binding.path === creation.parentPath && is(binding.scope.path, 'Program')) own.binding = binding
    },
    member: (name) => (hookName.test(name) ? onCall((call) => own.hooks.push({ call, name }), lost) : undefined),
    lost,
  })
}

function clientFlow(client: Client, context: Context): Flow {
  const lost = losing(client)
  return {
    claims({ parentPath: call, listKey }) {
      if (call && isCast(call)) client.casts.push(call)
      const link = call && listKey === 'arguments' ? context.graph.importOf(child(call, 'callee')) : undefined
      if (!call || !link) return false
      if (isFrom(link, 'openapi-react-query', 'default')) followQueryClient(call, client, context)
      else if (isFrom(link, /^@?specwire\/react-query$/, 'createQueryClient')) followQueryClient(call, client, context)
      else if (isFrom(link, /^@?specwire\/fetch\/compat$/, 'throwErrorBody')) context.follower.follow(call, this)
      else if (!/^(swr-openapi|openapi-.*)$/.test(link.specifier)) return false
      else client.obstacle = `it is given to ${link.name} of ${link.specifier}. Replace that first`
      return true
    },
    member(name, at) {
      const method = name.toLowerCase()
      if (name === 'use') return onCall((call) => client.uses.push(call), lost)
      if (name === 'request') return onCall((call) => client.calls.push({ call }), lost)
      if (name === 'eject') client.obstacle = 'it ejects middleware. Have that middleware test a flag instead'
      if (!isUpperMethod(name)) return undefined
      client.methods.push(at)
      return onCall((call) => client.calls.push({ call, method }), lost)
    },
    lost,
  }
}

/** The keys of the `paths` type that a file declares. */
function pathsIn(file: string | undefined, { graph }: Context): string[] {
  const declared = children(graph.modules.get(file ?? '')?.program, 'body')
    .map((statement) => child(statement, 'declaration'))
    .find((each) => nameOf(child(each, 'id')) === 'paths')
  const members = [
    ...children(child(declared, 'body'), 'body'),
    ...children(child(declared, 'typeAnnotation'), 'members'),
  ]
  return members.flatMap((member) => nameOf(member) ?? [])
}

/** The document that has most of the client's paths, if that is more than half of them. */
function documentOf(client: Client, context: Context): Api | undefined {
  if (client.hasMoved) {
    const [name] = named(membersOf(children(client.creation, 'arguments')[0], context.graph), 'serverName')
    return context.apis.find((api) => !name || api.name === stringOf(child(name, 'value')))
  }
  const called = [...client.calls, ...client.queryClients.flatMap(({ hooks }) => hooks)].flatMap(({ call }) =>
    children(call, 'arguments').flatMap((each) => stringOf(each)?.match(/^\/.*/) ?? []),
  )
  const paths = [...new Set([...pathsIn(client.pathsFile, context), ...called])]
  if (paths.length === 0) return context.apis.length === 1 ? context.apis[0] : undefined
  const shared = (api: Api): number => paths.filter((path) => api.operations.some((each) => each.path === path)).length
  return context.apis.toSorted((a, b) => shared(b) - shared(a)).find((api) => shared(api) > paths.length / 2)
}

function obstacleOf(client: Client, { graph }: Context): string | undefined {
  if (!client.api) return "its paths are in none of the project's documents. Add its own to openapiFile"
  const options = membersOf(children(client.creation, 'arguments')[0], graph)
  const option = ['pathSerializer', 'Request', 'requestInitExt'].find((name) => named(options, name).length > 0)
  return option && `Specwire has no option ${option}. Do without it`
}

/** `Client<paths>` and `ReturnType<typeof createClient<paths>>`, each with the file of its `paths`. */
export function clientTypes({ graph }: Context): { type: NodePath; pathsFile?: string }[] {
  return graph.links.flatMap(({ specifier, name, binding }) =>
    (specifier === 'openapi-fetch' ? (binding?.referencePaths ?? []) : []).flatMap(({ parentPath: parent }) => {
      const outer = is(parent, 'TSTypeQuery') ? parent?.parentPath?.parentPath : undefined
      const isResult = name === 'default' && nameOf(child(outer ?? undefined, 'typeName')) === 'ReturnType'
      const type = isResult ? outer : name === 'Client' && is(parent, 'TSTypeReference') ? parent : undefined
      const paths = child(typeArgumentsOf(parent ?? undefined)[0], 'typeName')
      return type ? [{ type, pathsFile: graph.importOf(paths)?.target }] : []
    }),
  )
}

export function findClients(context: Context): Client[] {
  const { graph, follower } = context
  const typed = clientTypes(context)
  return graph.nodes.filter(isCall).flatMap((creation) => {
    const link = graph.importOf(child(creation, 'callee'))
    const hasMoved = isFrom(link, /^@?specwire\/fetch$/, 'createApi')
    if (!hasMoved && !isFrom(link, 'openapi-fetch', 'default')) return []
    const pathsFile = graph.importOf(child(typeArgumentsOf(creation)[0], 'typeName'))?.target
    const client: Client = {
      creation,
      hasMoved,
      pathsFile,
      methods: [],
      calls: [],
      uses: [],
      queryClients: [],
      casts: [],
      lost: [],
    }
    const flow = clientFlow(client, context)
    follower.follow(creation, flow)
    // What is declared to be such a client is one, however it gets there.
    for (const { type, pathsFile: file } of typed) {
      const holder = type.parentPath?.parentPath
      if (holder && is(holder, 'Identifier') && file === pathsFile) follower.assign(holder, flow)
    }
    client.api = documentOf(client, context)
    client.obstacle ??= obstacleOf(client, context)
    return [client]
  })
}
