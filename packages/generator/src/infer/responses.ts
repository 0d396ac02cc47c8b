import { STATUS_CODES } from 'node:http'
import { contentOf, type Deferred } from './content.ts'
import { isCollection, type Route, resourceOf } from './names/operation-names.ts'
import { type Exchange, isSuccess } from './samples/exchange.ts'
import type { Observe, Position } from './shapes/observe.ts'

const anyContent = { '*/*': { schema: { type: 'string', format: 'binary' } } }

function positionOf({ method, path }: Route, name: string, status: number): Position {
  if (status >= 400) return { label: { text: 'problem', owner: name, rank: 3 } }
  const resource = resourceOf(path)
  // `/me` names a user less well than `/users` does.
  const rank = isCollection(path) || path.endsWith('}') ? 0 : 1
  const itemLabel = { text: resource, owner: name, rank }
  return {
    label: method === 'get' && isCollection(path) ? { ...itemLabel, text: `${resource} list` } : itemLabel,
    itemLabel,
  }
}

/** The `responses` of the operation called `name`. */
export function responsesOf(route: Route, name: string, exchanges: Exchange[], observe: Observe): Deferred {
  const statuses = [...new Set(exchanges.map(({ status }) => status))].sort().map((status) => {
    const bodies = exchanges.flatMap((exchange) => (exchange.status === status && exchange.response) || [])
    const content = bodies.length > 0 ? contentOf(bodies, positionOf(route, name, status), observe) : undefined
    // A read that succeeds has a body, even if no recorded one had.
    const unseen = route.method === 'get' && status < 300 && ![202, 204, 205].includes(status) ? anyContent : undefined
    return { status, content, unseen }
  })
  return (writer) => ({
    ...Object.fromEntries(
      statuses.map(({ status, content, unseen }) => [
        status,
        { description: STATUS_CODES[status] ?? 'An answer.', content: content?.(writer) ?? unseen },
      ]),
    ),
    ...(!exchanges.some(isSuccess) && { '2XX': { description: 'No success was recorded.', content: anyContent } }),
    default: { description: 'A failure that was not recorded.' },
  })
}
