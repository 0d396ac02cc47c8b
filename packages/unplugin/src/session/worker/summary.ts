import { type Api, type Generation, printable } from '@specwire/generator'
import { type AppSource, readAppSources } from '../../usage/app-sources.ts'
import { showSites } from '../../usage/call-site.ts'

/** The changes that the app's calls meet come first, each with where it is called. */
async function describe(old: Api, current: Api, sources: () => AppSource[]): Promise<string[]> {
  const { diffApis, summarizeChanges } = await import('@specwire/generator/diff')
  const changes = diffApis(old, current)
  if (changes.length === 0) return []
  const { splitByUse } = await import('../../usage/used-changes.ts')
  const { used, unused } = splitByUse(changes, [old, current], sources())
  const [head, ...lines] = summarizeChanges([...used, ...unused])
  const callsOf = (line: string, index: number): string => {
    const calls = used[index]?.calls ?? []
    const isChange = /^ {2}[-+~] /.test(line)
    return isChange && calls.length > 0 ? `, used at ${showSites(calls, 1)}` : ''
  }
  return [`${current.name}: ${head}`, ...lines.map((line, index) => line + callsOf(line, index))]
}

/** For each regeneration, gives a text on what it changed for a client. Nothing is loaded or compared before the first. */
export function createSummarizer(): (generation: Generation, root: string) => Promise<string | undefined> {
  let last: Generation | undefined
  return async (generation, root) => {
    const earlier = last
    // The first of equal runs is kept, since its models may be built already.
    if (earlier && (generation === earlier || generation.changed.length === 0)) return
    last = generation
    if (!earlier) return
    const [before, after] = await Promise.all([earlier.apis(), generation.apis()])
    let sources: AppSource[] | undefined
    const lines: string[] = []
    for (const name of new Set([...after, ...before].map((api) => api.name))) {
      const [old, current] = [before, after].map((apis) => apis.find((api) => api.name === name))
      if (old && current) lines.push(...(await describe(old, current, () => (sources ??= readAppSources(root)))))
      else lines.push(`${name} was ${current ? 'added' : 'removed'}.`)
    }
    const [oldDefault, newDefault] = [before[0]?.name, after[0]?.name]
    if (newDefault !== oldDefault) lines.push(`The default server is now ${newDefault}, in place of ${oldDefault}.`)
    return lines.map(printable).join('\n') || 'Generated again. No call changes.'
  }
}
