import type { ParameterLocation, ParameterStyle } from './api.ts'

const delimited = ['spaceDelimited', 'pipeDelimited', 'tabDelimited'] as const

/** The styles of each location. The first is its default. */
export const styles: Record<ParameterLocation, readonly [ParameterStyle, ...ParameterStyle[]]> = {
  path: ['simple', 'label', 'matrix', ...delimited],
  query: ['form', 'deepObject', ...delimited],
  header: ['simple', ...delimited],
  cookie: ['form', 'cookie'],
  querystring: ['form'],
}

/** The declared style and `explode`, with OpenAPI's defaults. A style that the location lacks counts as none. */
export function styleIn(
  location: ParameterLocation,
  declared: { style?: string; explode?: boolean },
): { style: ParameterStyle; explode: boolean } {
  const style = styles[location].find((each) => each === declared.style) ?? styles[location][0]
  return { style, explode: declared.explode ?? (style === 'form' || style === 'cookie') }
}
