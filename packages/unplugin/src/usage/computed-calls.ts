import type { AppSource } from './app-sources.ts'
import { methods, nameArgumentOf } from './call-forms.ts'
import { type CallSite, siteAt } from './call-site.ts'
import { createClientTest, isClient } from './clients.ts'
import { constantsOf, isSpeltOut, patternOf } from './name-values.ts'
import { bare, isCall, receiverOf, syntaxOf } from './syntax.ts'

/** A call whose operation is known only when it runs. */
export interface ComputedCall extends CallSite {
  method?: string
  /** Matches each name or path that it could come to. */
  pattern: RegExp
}

const anyMethod = methods.join('|')
const plainLiteral = String.raw`\s*(?:'[^']*'|"[^"]*"|\x60[^\x60$]*\x60)\s*[,)]`
const computedInMarkup = new RegExp(
  String.raw`(?<![\w$])([\w$]+)\??\.(${anyMethod})\((?!${plainLiteral})|\(\s*['"](${anyMethod})['"]\s*,(?!${plainLiteral})`,
  'g',
)
const mayCall = new RegExp(String.raw`\.(?:${anyMethod})\b|['"\x60](?:${anyMethod})['"\x60]|\]\(|\.\w+\(\s*[\w.]+,`)

function callsIn(source: AppSource, isClientName: (name: string) => boolean): ComputedCall[] {
  if (!mayCall.test(source.code)) return []
  const { nodes, unparsed } = syntaxOf(source)
  const constants = constantsOf(nodes)
  const inCode = nodes.filter(isCall).flatMap((call) => {
    const { name, method, isTelling } = nameArgumentOf(call) ?? {}
    if (!name || /Function|Object|Array/.test(bare(name).type) || isSpeltOut(name, constants)) return []
    if (!isTelling && !isClient(receiverOf(call), isClientName)) return []
    return { ...siteAt(source, name.start ?? 0), method, pattern: patternOf(name) }
  })
  const inMarkup = [...unparsed.matchAll(computedInMarkup)]
    .filter(([, receiver]) => receiver === undefined || isClientName(receiver))
    .map((match) => ({ ...siteAt(source, match.index), method: match[2] ?? match[3], pattern: /^/ }))
  return [...inCode, ...inMarkup]
}

export function findComputedCalls(sources: AppSource[]): ComputedCall[] {
  const isClientName = createClientTest(sources)
  return sources.flatMap((source) => callsIn(source, isClientName))
}
