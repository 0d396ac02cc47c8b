// The other names that an app imports from the old packages.
import type { Api } from '@specwire/generator'
import { use } from '../imports.ts'
import { quoted } from '../layout.ts'
import { isReplaced, type Plan, replace, report } from '../plan.ts'
import { moduleOf } from '../source/module.ts'
import { calleeName, children, is, isCall, stringOf } from '../source/syntax.ts'
import type { Context } from './context.ts'
import { clientTypes } from './find-clients.ts'

const oldPackage = /^openapi-(fetch|react-query)$/

const counterparts = new Map([
  ['Middleware', 'Hooks'],
  ['MiddlewareCallbackParams', 'HookInput'],
])

const remedies: [RegExp, string][] = [
  [/PathBased/, "Use a plain client: client['/tasks'].GET() becomes client.GET('/tasks'). Then run this again."],
  [/^ClientOptions$/, 'Use ClientOptions of @specwire/fetch.'],
  [/Init|Options|Param/, 'Use ApiInit of @specwire/fetch.'],
  [/Response/, 'Use ApiResult or ApiData of @specwire/fetch.'],
  [/Paths/, 'Use ApiOperation of @specwire/fetch.'],
  [/Serializer$/, 'Specwire writes parameters and bodies as the document says, so it may not be needed.'],
  [/^OpenapiQueryClient$/, 'Use typeof on the client.'],
]

export function rewriteLibraryTypes(plan: Plan, apiOf: Map<string | undefined, Api>, context: Context): void {
  const { graph, apis, specifierOf } = context
  for (const { type, pathsFile } of clientTypes(context)) {
    const api = apiOf.get(pathsFile)
    if (!api) continue
    const name = use(plan, type, { from: specifierOf('fetch'), name: 'Api', isType: true })
    replace(plan, type, api === apis[0] ? name : `${name}<${quoted(moduleOf(type), api.name)}>`)
  }
  for (const link of graph.links) {
    const name = link.specifier === 'openapi-fetch' ? counterparts.get(link.name) : undefined
    const references = link.binding?.referencePaths.filter(({ parentPath }) => is(parentPath, 'TSTypeReference')) ?? []
    for (const reference of name ? references : [])
      replace(
        plan,
        reference,
        use(plan, reference, { from: specifierOf('fetch/compat'), name: name ?? '', isType: true }),
      )
  }
}

/** Lists each use of the old packages that no rule has replaced. */
export function reportLibraryNames(plan: Plan, { graph }: Context): void {
  const byHand = 'Replace it by hand.'
  for (const { specifier, name, binding, at } of graph.links.filter((link) => oldPackage.test(link.specifier))) {
    const remedy = remedies.find(([pattern]) => pattern.test(name))?.[1] ?? byHand
    const what = /^(default|\*)$/.test(name) ? specifier : `${name} of ${specifier}`
    for (const reference of binding?.referencePaths ?? [at])
      if (!isReplaced(plan, reference)) report(plan, reference, `${what} is still used here. ${remedy}`)
  }
  for (const call of graph.nodes.filter(isCall)) {
    const specifier = stringOf(children(call, 'arguments')[0]) ?? ''
    if (oldPackage.test(specifier) && /^(require|mock|doMock)$/.test(calleeName(call)))
      report(plan, call, `${specifier} is named in a call of ${calleeName(call)}. ${byHand}`)
  }
}
