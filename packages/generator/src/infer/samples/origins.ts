import { countOf } from '../../model/case.ts'
import { SpecwireError } from '../../problems/problem.ts'
import type { Exchange } from './exchange.ts'

/** `--origin` may leave out the scheme. */
function isNamedBy(server: string, word: string): boolean {
  const { origin, host } = new URL(server)
  const wanted = word.toLowerCase().replace(/\/+$/, '')
  return [origin, host, server.toLowerCase()].includes(wanted)
}

/** The exchanges with the chosen origins, in the order of the choice. With only one origin, none has to be chosen. */
export function chooseOrigins(exchanges: Exchange[], chosen: string[]): Exchange[] {
  const counts = [...countOf(exchanges.flatMap(({ server }) => server ?? []))].sort((a, b) => b[1] - a[1])
  const list = counts.map(([server, calls]) => `${server} (${calls})`).join(', ') || 'no origin'
  if (chosen.length === 0) {
    if (counts.length < 2) return exchanges
    const message = `The samples call ${counts.length} origins: ${list}. Choose the API's, as in --origin ${counts[0]?.[0]}`
    throw new SpecwireError('bad-options', message)
  }
  const picked = chosen.flatMap((word) => {
    const calls = exchanges.filter(({ server }) => server && isNamedBy(server, word))
    if (calls.length > 0) return calls
    throw new SpecwireError('bad-options', `No sample calls the --origin that was given. They call ${list}.`)
  })
  return [...new Set(picked), ...exchanges.filter(({ server }) => !server)]
}
