import type { JsonObject } from '../read/json-value.ts'
import { contentOf, type Deferred, isStructured } from './content.ts'
import type { KnownValues } from './names/known-values.ts'
import { nameRoutes, type Route } from './names/operation-names.ts'
import { templateOf } from './names/path-template.ts'
import { holdsValue } from './names/server-url.ts'
import { pathParameters, queryParameters } from './parameters.ts'
import { responsesOf } from './responses.ts'
import { type Exchange, isSuccess, methods } from './samples/exchange.ts'
import { securityOf } from './security.ts'
import { mergeRepeated } from './shapes/merge.ts'
import { createObserver } from './shapes/observe.ts'
import { createSchemaWriter } from './shapes/schemas.ts'
import type { ObjectShape } from './shapes/shape.ts'

export interface Inferred {
  document: JsonObject
  /** Each operation as `GET /users/{id}`, with its number of samples. */
  operations: { route: string; samples: number }[]
  warnings: string[]
}

type Group = Route & { calls: Exchange[] }

function groupByRoute(exchanges: Exchange[], known: KnownValues): Group[] {
  const groups = new Map<string, Group>()
  for (const exchange of exchanges) {
    const { method, template: path = templateOf(exchange, known) } = exchange
    const key = `${path} ${methods.indexOf(method)}`
    if (!groups.get(key)?.calls.push(exchange)) groups.set(key, { method, path, calls: [exchange] })
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group)
}

const labelOf = ({ method, path }: Route): string => `${method.toUpperCase()} ${path}`

function gapsOf({ calls }: Group, leftOut: number): string[] {
  const lacksBody = (side: 'request' | 'response', among: Exchange[]): boolean => {
    const bodies = among.flatMap((call) => call[side] ?? []).filter(({ type }) => isStructured(type))
    return bodies.length > 0 && bodies.every(({ values }) => values.length === 0)
  }
  const gaps: [boolean, string][] = [
    [!calls.some(isSuccess), 'has no sample of a success. Record one.'],
    [lacksBody('request', calls), "has no readable sample of its request's body. Describe it by hand."],
    [
      lacksBody('response', calls.filter(isSuccess)),
      'has no readable sample of its answer. Save the HAR with content.',
    ],
    [leftOut > 0, 'has query parameters whose names look like values. They are left out: add any real one by hand.'],
  ]
  return gaps.flatMap(([applies, text]) => (applies ? text : []))
}

/** An OpenAPI 3.1 document that describes the exchanges. */
export function inferDocument(exchanges: Exchange[], known: KnownValues): Inferred {
  const groups = groupByRoute(exchanges, known)
  const names = nameRoutes(groups)
  const warnings: string[] = []
  const schemes = new Map<string, JsonObject>()
  // What is sent is kept apart from what is received, so that a patch makes no property of an answer optional.
  const [sent, received]: [ObjectShape[], ObjectShape[]] = [[], []]

  const operations = groups.map((group, index): [Group, Deferred] => {
    const { path, calls } = group
    const operationId = names[index] ?? ''
    const query = queryParameters(calls, known)
    const parameters = [...pathParameters(path, calls, known), ...query.list]
    const security = securityOf(calls, known, schemes)
    const bodies = calls.flatMap(({ request }) => request ?? [])
    const label = { text: `${operationId} request`, owner: '', rank: 1 }
    const content = contentOf(bodies, { label }, createObserver(known, sent))
    const responses = responsesOf(group, operationId, calls, createObserver(known, received))
    warnings.push(...gapsOf(group, query.leftOut).map((gap) => `${labelOf(group)} ${gap}`))
    return [
      group,
      (writer) => ({
        operationId,
        ...(security.length > 0 && { security }),
        ...(parameters.length > 0 && { parameters }),
        ...(bodies.length > 0 && {
          requestBody: { required: bodies.length === calls.length, content: content(writer) },
        }),
        responses: responses(writer),
      }),
    ]
  })

  mergeRepeated(sent)
  mergeRepeated(received)
  const writer = createSchemaWriter([...received, ...sent])
  const paths: Record<string, JsonObject> = {}
  for (const [{ path, method }, write] of operations) paths[path] = { ...paths[path], [method]: write(writer) }

  const origins = [...new Set(exchanges.flatMap(({ server }) => server ?? []))]
  const servers = origins.filter((url) => !holdsValue(url, known)).map((url) => ({ url }))
  if (servers.length < origins.length)
    warnings.push(
      "A server's URL seems to hold a tenant or an id, so it is left out. Pass baseUrl, or add it to servers.",
    )
  return {
    document: {
      openapi: '3.1.0',
      info: { title: 'Inferred API', version: '0.0.0' },
      ...(servers.length > 0 && { servers }),
      paths,
      components: {
        schemas: writer.components(),
        ...(schemes.size > 0 && { securitySchemes: Object.fromEntries(schemes) }),
      },
    },
    operations: groups.map((group) => ({ route: labelOf(group), samples: group.calls.length })),
    warnings,
  }
}
