import type { Api, Operation } from '../model/api.ts'
import type { Direction } from '../normalize/schema.ts'
import { compareBodies, compareReplies, compareResponses } from './bodies.ts'
import { type Change, deprecation, type Finding, finding } from './change.ts'
import { findingsOf } from './comparison.ts'
import { pairOperations, pairWebhooks, route, routeOnTheWire } from './pairs.ts'
import { compareParameters } from './parameters.ts'
import type { Reporter } from './reporter.ts'
import { createSchemaComparer } from './schemas.ts'
import { compareSecurity } from './security.ts'

/** A new host is a matter of deployment, and `baseUrl` is usually given. A new base path moves every route. */
function compareServers(before: string, after: string): Finding[] {
  const [a = '', b = ''] = [before, after].map((url) => url.replace(/\/+$/, ''))
  if (a === b) return []
  const basePath = (url: string): string => url.replace(/^(\w+:)?\/\/[^/]*/, '')
  return [finding('server-changed', basePath(a) !== basePath(b), `went from ${a || '/'} to ${b || '/'}`)]
}

function compareIdentity(a: Operation, b: Operation): Finding[] {
  const findings = deprecation('operation', a.deprecated, b.deprecated)
  if (route(a) !== route(b)) {
    const moved = routeOnTheWire(a) !== routeOnTheWire(b)
    findings.push(finding('operation-moved', true, `${moved ? 'was moved from' : 'was spelt'} ${route(a)}`))
  }
  if (a.name !== b.name) findings.push(finding('operation-renamed', true, `was renamed from ${a.name} to ${b.name}`))
  return findings
}

const kindOrder = { removed: 0, changed: 1, added: 2 }

/** What changed for a client of `before`, breaking changes first. Descriptions, examples and layout do not count. */
export function diffApis(before: Api, after: Api): Change[] {
  const comparer = createSchemaComparer(before.schemas, after.schemas)
  const changes = new Map<string, Change>()
  // Schemas are compared last, all together. Until then each step is only noted, which keeps the document's order.
  const steps: (() => void)[] = []

  function record(
    operation: string | undefined,
    direction: Direction | undefined,
    where: string,
    found: Finding,
  ): void {
    // A change to a whole operation keeps a line of its own.
    const key = [where || operation, direction, found.breaking, found.message].join('\n')
    const change = changes.get(key) ?? { ...found, where, direction, operations: [] }
    changes.set(key, change)
    if (operation !== undefined && change.operations.at(-1) !== operation) change.operations.push(operation)
  }

  const note = (
    operation: string | undefined,
    direction: Direction | undefined,
    where: string,
    list: Finding[],
  ): void => {
    for (const found of list) steps.push(() => record(operation, direction, where, found))
  }

  const reporter = (operation: string, direction: Direction): Reporter => ({
    direction,
    readers: comparer.readers,
    add: (where, ...findings) => note(operation, direction, where, findings),
    schemas(where, a, b, part) {
      const comparison = comparer.compare(a, b, direction)
      const inner = part && comparer.compare(...part, direction)
      steps.push(() => {
        if (inner?.differs) return
        for (const [path, found] of findingsOf(comparison, where)) record(operation, direction, path, found)
      })
    },
  })

  note(undefined, undefined, 'server', compareServers(before.baseUrl, after.baseUrl))

  for (const { label, before: a, after: b } of pairOperations(before, after)) {
    if (a && b) {
      note(label, undefined, '', compareIdentity(a, b))
      note(label, undefined, 'security', compareSecurity(a, b, [before, after]))
      if (a.baseUrl !== b.baseUrl)
        note(label, undefined, 'own server', compareServers(a.baseUrl ?? before.baseUrl, b.baseUrl ?? after.baseUrl))
      compareParameters(a, b, reporter(label, 'request'))
      compareBodies(a, b, reporter(label, 'request'))
      compareResponses(a, b, reporter(label, 'response'))
    } else if (a) note(label, undefined, '', [finding('operation-removed', true, `was removed (${a.name})`)])
    else if (b) note(label, undefined, '', [finding('operation-added', false, `was added (${b.name})`)])
  }

  // A webhook's request is something that the client receives.
  for (const { label, before: a, after: b } of pairWebhooks(before, after)) {
    if (a && b) {
      note(label, undefined, '', deprecation('webhook', a.deprecated, b.deprecated))
      compareParameters(a, b, reporter(label, 'response'))
      compareBodies(a, b, reporter(label, 'response'))
      compareReplies(a, b, reporter(label, 'request'))
    } else if (a) note(label, undefined, '', [finding('webhook-removed', true, 'was removed')])
    else note(label, undefined, '', [finding('webhook-added', false, 'was added')])
  }

  comparer.finish()
  for (const step of steps) step()
  return [...changes.values()].sort(
    (a, b) => Number(b.breaking) - Number(a.breaking) || kindOrder[a.kind] - kindOrder[b.kind],
  )
}
