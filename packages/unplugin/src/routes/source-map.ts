export interface SourceMap {
  version: number
  sources: string[]
  names: string[]
  mappings: string
}

/** Text that was put into a line, and moved the rest of it. */
export interface Shift {
  /** Where, as an offset into the code as it was. */
  at: number
  length: number
}

/** The map of `code`, or else one made from it, after the shift. */
export async function shiftedMap(
  code: string,
  file: string,
  { at, length }: Shift,
  map?: SourceMap | string | null,
): Promise<SourceMap> {
  const [{ default: MagicString }, { decode, encode }] = await Promise.all([
    import('magic-string'),
    import('@jridgewell/sourcemap-codec'),
  ])
  const given: SourceMap | null | undefined = typeof map === 'string' ? JSON.parse(map) : map
  const base = given ?? new MagicString(code).generateMap({ source: file, hires: 'boundary', includeContent: true })
  const lines = decode(base.mappings)
  const above = code.slice(0, at).split('\n')
  const column = above.at(-1)?.length ?? 0
  for (const segment of lines[above.length - 1] ?? []) if (segment[0] >= column) segment[0] += length
  return { ...base, mappings: encode(lines) }
}
