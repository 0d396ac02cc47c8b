import { SpecwireError } from '../../problems/problem.ts'
import { addressOf } from './address.ts'
import type { Exchange } from './exchange.ts'
import { isHar, readHar } from './har.ts'
import type { Sample } from './load.ts'
import { fitsRoute, parameterNames, type StatedRoute } from './stated-route.ts'

/** A file or a URL that holds the body of one answer. */
function answerOf({ file, value, url }: Sample, routes: StatedRoute[], headers: Record<string, string>): Exchange {
  const answer = { status: 200, response: { type: 'application/json', values: [value] } }
  const address = url && addressOf(url, Object.entries(headers))
  const [route] = routes
  if (address && routes.length !== 1) return { ...answer, ...address, method: 'get' }
  if (!route || routes.length > 1) {
    const message = `This is JSON, and not a HAR file. Say what it answers with one --operation, such as 'GET /users/{id}'.`
    throw new SpecwireError('bad-options', message, { file })
  }
  const stated = { ...answer, method: route.method, template: route.path }
  const start = address ? address.segments.length - route.segments.length : -1
  // A URL that does not end in the path only serves a saved answer.
  if (!address || start < 0 || !fitsRoute(route, address.segments.slice(start)))
    return { ...stated, segments: [], query: [], headers: [] }
  const server = [address.server, ...address.segments.slice(0, start).map(encodeURIComponent)].join('/')
  return { ...stated, ...address, server, segments: address.segments.slice(start) }
}

/** The exchanges of all samples, each with the stated path that it fits, and the number of other entries. */
export async function collectExchanges(
  samples: Sample[],
  routes: StatedRoute[],
  headers: Record<string, string>,
): Promise<{ exchanges: Exchange[]; leftOut: number }> {
  const read = await Promise.all(
    samples.map((sample) =>
      isHar(sample.value) ? readHar(sample.value) : { exchanges: [answerOf(sample, routes, headers)], leftOut: 0 },
    ),
  )
  const exchanges = read.flatMap((each) => each.exchanges)
  const literalFirst = routes.toSorted((a, b) => parameterNames(a.path).length - parameterNames(b.path).length)
  for (const exchange of exchanges)
    exchange.template ??= literalFirst.find((route) => fitsRoute(route, exchange.segments))?.path
  const unmet = routes.find(
    ({ method, path }) => !exchanges.some((one) => one.method === method && one.template === path),
  )
  if (unmet) {
    const message = `No recorded call fits --operation '${unmet.method.toUpperCase()} ${unmet.path}'. Give the whole path, from the origin on.`
    throw new SpecwireError('bad-options', message)
  }
  return { exchanges, leftOut: read.reduce((sum, { leftOut }) => sum + leftOut, 0) }
}
