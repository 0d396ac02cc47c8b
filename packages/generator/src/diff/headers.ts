import type { ResponseHeader } from '../model/api.ts'
import { deprecation, finding, requirement } from './change.ts'
import { pairUp, type Reporter } from './reporter.ts'

/** Only an object looks different when it is exploded. */
function encodingOf({ mediaType, explode }: ResponseHeader, isObject: boolean): string {
  return mediaType ?? (explode && isObject ? 'simple, exploded' : 'simple')
}

/** The headers of a response, or of a part of a multipart body. */
export function compareHeaders(
  before: ResponseHeader[],
  after: ResponseHeader[],
  owner: string,
  report: Reporter,
): void {
  for (const [a, b] of pairUp(before, after, ({ name }) => name.toLowerCase())) {
    const where = `${owner} header ${(b ?? a)?.name}`
    if (a && b) {
      const isObject =
        a.explode !== b.explode && report.readers[0].variantsOf(a.schema).some(({ family }) => family === 'object')
      const [old, current] = [encodingOf(a, isObject), encodingOf(b, isObject)]
      if (old !== current) report.add(where, finding('style-changed', true, `encoding went from ${old} to ${current}`))
      report.add(
        where,
        ...requirement('header', a.required, b.required, report.direction),
        ...deprecation('header', a.deprecated, b.deprecated),
      )
      report.schemas(where, a.schema, b.schema)
    } else if (a) report.add(where, finding('header-removed', true, 'was removed'))
    else {
      const demanded = b?.required === true && report.direction === 'request'
      report.add(where, finding('header-added', demanded, demanded ? 'was added, and is required' : 'was added'))
    }
  }
}
