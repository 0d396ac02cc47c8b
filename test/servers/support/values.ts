/** Each of its odd characters means something in a form. */
export const password = 'p&ss w+rd=é'

/** The same for a query. */
export const oddText = 'a&b=c +%20,é#?'

/** The same for a path. */
export const oddPath = 'docs/2026/a b+é#?.txt'

export const pdfBytes = [...Buffer.from('%PDF-1.4 \xff', 'latin1')]

export const bytesOf = async (blob: Blob) => [...new Uint8Array(await blob.arrayBuffer())]

/** The items of a stream or of a list of pages, up to `most`. */
export async function collect<Item>(items: AsyncIterable<Item>, most = Number.POSITIVE_INFINITY) {
  const all: Item[] = []
  for await (const item of items) if (all.push(item) === most) break
  return all
}

/** For data whose document gives it no type. */
export function isStream(data: unknown): data is AsyncIterable<unknown> {
  return Symbol.asyncIterator in Object(data)
}
