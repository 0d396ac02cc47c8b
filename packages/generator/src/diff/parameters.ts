import type { Operation, Parameter } from '../model/api.ts'
import { breaks, deprecation, finding, requirement } from './change.ts'
import { compareEncodings } from './encodings.ts'
import { compareDefaults } from './members.ts'
import { pairUp, type Reporter } from './reporter.ts'
import type { Reader } from './variants.ts'

/** How a value looks on the wire. Most styles write a single value alike. */
function encodingOf({ media, style, explode }: Parameter, types: Set<string>): string {
  if (media) return media.type
  const explodeMatters = style !== 'deepObject' && (types.has('object') || (types.has('array') && style !== 'simple'))
  const repeats = explode && !types.has('object') && style.endsWith('Delimited')
  if (explodeMatters) return `${repeats ? 'form' : style}${explode ? ', exploded' : ''}`
  return types.has('object') || types.has('array') || style === 'label' || style === 'matrix' ? style : 'plain'
}

const typesOf = ({ schema }: Parameter, reader: Reader): Set<string> =>
  new Set(reader.variantsOf(schema).map(({ family }) => family))

function compareParameter(a: Parameter, b: Parameter, where: string, report: Reporter): void {
  if (a.key !== b.key && b.in !== 'header') {
    report.add(where, finding('parameter-renamed', true, `is now written ${b.key} in code, and was ${a.key}`))
  } else if (a.name !== b.name && b.in === 'query') {
    report.add(where, finding('parameter-renamed', true, `was named ${a.name}`))
  }
  if (a.style !== b.style || a.explode !== b.explode || a.media?.type !== b.media?.type) {
    const types = typesOf(a, report.readers[0])
    const [old, current] = [encodingOf(a, types), encodingOf(b, types)]
    if (old !== current) report.add(where, finding('style-changed', true, `encoding went from ${old} to ${current}`))
  }
  if (a.allowReserved !== b.allowReserved) {
    const message = `${b.allowReserved ? 'now' : 'no longer'} allows reserved characters as they are`
    report.add(where, finding('style-changed', a.allowReserved, message))
  }
  if (a.allowEmptyValue !== b.allowEmptyValue) {
    const message = `${b.allowEmptyValue ? 'now' : 'no longer'} allows an empty value`
    report.add(
      where,
      finding('constraint-changed', breaks(b.allowEmptyValue ? 'wider' : 'narrower', report.direction), message),
    )
  }
  report.add(
    where,
    ...requirement('parameter', a.required, b.required, report.direction),
    ...deprecation('parameter', a.deprecated, b.deprecated),
    ...compareDefaults(a.schema, b.schema, report.readers, false),
  )
  report.schemas(where, a.schema, b.schema)
  if (a.media && b.media) compareEncodings(a.media, b.media, where, report)
}

export function compareParameters(before: Operation, after: Operation, report: Reporter): void {
  // A path parameter is known by its position: its name never reaches the wire.
  const identify = ({ path, parameters }: Operation): { id: string; parameter: Parameter }[] => {
    const placeholders = [...path.matchAll(/\{([^}]*)\}/g)].map(([, name]) => name)
    return parameters.map((parameter) => {
      const name = parameter.in === 'header' ? parameter.name.toLowerCase() : parameter.name
      return { id: `${parameter.in} ${parameter.in === 'path' ? placeholders.indexOf(name) : name}`, parameter }
    })
  }
  const pairs = pairUp(
    identify(before),
    identify(after),
    ({ id }) => id,
    ({ parameter }) => `${parameter.in} ${parameter.key}`,
  )
  for (const [old, current] of pairs) {
    const [a, b] = [old?.parameter, current?.parameter]
    const where = `${(b ?? a)?.in} parameter ${(b ?? a)?.name}`
    if (a && b) compareParameter(a, b, where, report)
    else if (a) report.add(where, finding('parameter-removed', true, 'was removed'))
    else {
      const demanded = b?.required === true && report.direction === 'request'
      report.add(where, finding('parameter-added', demanded, demanded ? 'was added, and is required' : 'was added'))
    }
  }
}
