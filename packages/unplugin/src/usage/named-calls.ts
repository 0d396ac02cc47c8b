import type { Names } from '../routes/mention.ts'
import { mentionsIn } from '../routes/scan.ts'
import type { AppSource } from './app-sources.ts'
import { nameArgumentOf } from './call-forms.ts'
import { type CallSite, siteAt } from './call-site.ts'
import { bare, isCall, syntaxOf } from './syntax.ts'

export interface NamedCall extends CallSite {
  /** An operation's name or path. */
  literal: string
  /** Where the literal stands in a call that shows it. */
  method?: string
}

function callsIn(source: AppSource, names: Names): NamedCall[] {
  const mentions = mentionsIn(source.code, names)
  if (mentions.length === 0) return []
  // A needless route costs a build some bytes, but a needless call would fail a check. So these files are parsed.
  const { nodes, comments } = syntaxOf(source)
  const methodAt = new Map(
    nodes.filter(isCall).flatMap((call) => {
      const argument = nameArgumentOf(call)
      return argument ? [[bare(argument.name).start, argument.method] as const] : []
    }),
  )
  return mentions
    .filter(({ at }) => !comments.some(({ start = 0, end = 0 }) => start <= at && at < end))
    .map(({ literal, at }) => ({ ...siteAt(source, at), literal, method: methodAt.get(at) }))
}

/** The places at which each of these literals stands. */
export function findNamedCalls(sources: AppSource[], literals: Set<string>): Map<string, NamedCall[]> {
  const names: Names = { has: (literal) => literals.has(literal), literals: () => [...literals] }
  const calls = new Map(Array.from(literals, (literal): [string, NamedCall[]] => [literal, []]))
  for (const source of sources) for (const call of callsIn(source, names)) calls.get(call.literal)?.push(call)
  return calls
}
