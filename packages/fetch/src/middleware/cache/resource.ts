import { baseUrlOf } from '../../client/build-request.ts'
import { originOf, withoutQuery } from '../../http/request-facts.ts'
import type { ApiRequest } from '../../request.ts'

/** What a write outdates: a URL, whatever its query. */
export interface Resource {
  url: string
  /** What a pattern may match: the whole URL, its path, and the path below the base URL. */
  names(): string[]
}

const origin = /^[a-z][\w+.-]*:\/\/[^/]*/i

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** `listed` is the request at the cache's place in the list, and `sent` the same as it goes out. */
export function resourceOf(listed: ApiRequest, sent: ApiRequest): Resource {
  const url = withoutQuery(sent.url)
  function names(): string[] {
    const { route, server, defaults, input } = listed
    const base = baseUrlOf(
      route,
      server,
      [...defaults, input].findLast((layer) => layer.baseUrl !== undefined)?.baseUrl,
    )
    const path = url.replace(origin, '')
    const below = listed.url.startsWith(base) ? [withoutQuery(listed.url.slice(base.length))] : []
    return [originOf(url) + path, path, ...below].map(decoded)
  }
  return { url, names }
}

/** A path glob or a URL, in the form that `matcher` takes. */
export function toPattern(target: string | URL): string {
  // A path as the document spells it stands for each of its URLs.
  const text = withoutQuery(`${target}`).replace(/{[^/}]+}/g, '*')
  if (origin.test(text)) return decoded(text.replace(origin, (given) => originOf(given) || given))
  if (/^[/*]/.test(text)) return decoded(text)
  throw new TypeError(`cache: invalidate takes a path such as '/tasks/**' or a URL, but got ${JSON.stringify(text)}`)
}

const wildcards: Record<string, string> = { '/**': '(/.*)?', '**': '.*', '*': '[^/]*' }

/** `*` stays within a segment, and `**` spans any number of them. A slash at the end does not count. */
export function matcher(pattern: string): (name: string) => boolean {
  const source = pattern
    .replace(/\/$/, '')
    .replace(/\/\*\*|\*\*?|[$()+.?[\\\]^{|}]/g, (sign) => wildcards[sign] ?? `\\${sign}`)
  const expression = new RegExp(`^${source}/?$`)
  return (name) => expression.test(name)
}
