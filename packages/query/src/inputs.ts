import type { Route } from '@specwire/fetch'

type Values = Record<string, unknown>

/** A call's init, with no operation in mind. */
export interface Init {
  params?: Values | undefined
  query?: Values | undefined
  headers?: Values | Headers | undefined
  body?: unknown
  signal?: AbortSignal | null | undefined
  [other: string]: unknown
}

const blobs = new WeakMap<Blob, number>()

/** JSON alone would throw on a bigint, and would make all files, forms and sets look alike. */
function replace(value: unknown, bigints: boolean | undefined): unknown {
  if (typeof value === 'bigint') return bigints && Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`
  if (value instanceof Blob) return blobs.get(value) ?? blobs.set(value, Math.random()).get(value)
  return value instanceof Object && Symbol.iterator in value ? [...(value as Iterable<unknown>)] : value
}

/** A copy that survives dehydration, and that TanStack Query can hash and compare. With `bigints`, 7n is as 7. */
export function plain(value: object, bigints?: boolean): object {
  return JSON.parse(JSON.stringify(value, (_, each) => replace(each, bigints)))
}

/** Some members of a group, or nothing: an empty group has to give the key of an absent one. */
function pick(entries: Iterable<[string, unknown]>, keep: (name: string) => unknown): Values | undefined {
  const kept = [...entries].filter(([name, value]) => value !== undefined && keep(name))
  return kept[0] && Object.fromEntries(kept)
}

/** What in `init` can change the answer, less the credentials. */
export function inputsOf(
  route: Route,
  { params, query = {}, headers = {}, body, contentType, accept, parseAs }: Init = {},
): object {
  const fields = Symbol.iterator in headers ? [...(headers as Headers)] : Object.entries(headers)
  return plain(
    {
      params,
      query: pick(Object.entries(query), (name) => !route.secrets?.includes(name)),
      headers: pick(
        fields.map(([name, value]) => [name.toLowerCase(), value]),
        (name) => route.headers?.includes(name),
      ),
      body,
      contentType,
      accept,
      parseAs,
    },
    route.bigints,
  )
}
