import { propertiesOf, type Schema } from '@specwire/generator/model'
import { isRecord } from '@specwire/server/internal'
import type { Draft } from './draft.ts'

/**
 * The last resort for a `oneOf` whose members are so open that each accepts the others' values. It gives the value
 * a property of each rival that the rival refuses, such as `tags: null`. Undefined where that does not help.
 */
export function setApart(value: unknown, chosen: Schema[], list: Schema[], draft: Draft): unknown {
  if (!isRecord(value)) return undefined
  const own = propertiesOf({ allOf: chosen }, draft.schemas)
  let result = value
  for (const rival of chosen.flatMap((part) => part.oneOf ?? [])) {
    if (chosen.includes(rival) || !draft.accepts([rival], result)) continue
    const names = [...propertiesOf(rival, draft.schemas).keys()].filter((name) => !own.has(name))
    const candidates = [null, false].flatMap((misfit) => names.map((name) => ({ ...result, [name]: misfit })))
    result = candidates.find((candidate) => !draft.accepts([rival], candidate)) ?? result
  }
  return draft.accepts(list, result) ? result : undefined
}
