import { type Generation, printable } from '@specwire/generator'

/** For each regeneration, gives a text on what it changed for a client. Nothing is loaded or compared before the first. */
export function createSummarizer(): (generation: Generation) => Promise<string | undefined> {
  let last: Generation | undefined
  return async (generation) => {
    const earlier = last
    // The first of equal runs is kept, since its models may be built already.
    if (earlier && (generation === earlier || generation.changed.length === 0)) return
    last = generation
    if (!earlier) return
    const { diffApis, summarizeChanges } = await import('@specwire/generator/diff')
    const [before, after] = await Promise.all([earlier.apis(), generation.apis()])
    const names = new Set([...after, ...before].map(({ name }) => name))
    const lines = [...names].flatMap((name) => {
      const [old, current] = [before, after].map((apis) => apis.find((api) => api.name === name))
      if (!old || !current) return `${name} was ${current ? 'added' : 'removed'}.`
      const [head, ...rest] = summarizeChanges(diffApis(old, current))
      return head ? [`${name}: ${head}`, ...rest] : []
    })
    return lines.map(printable).join('\n') || 'Generated again. No call changes.'
  }
}
