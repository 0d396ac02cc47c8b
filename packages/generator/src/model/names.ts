import type { Case, Options } from '../config/options.ts'
import type { NormalOperation } from '../normalize/document.ts'
import { routeLabel } from '../normalize/operations.ts'
import { SpecwireError, type Warn } from '../problems/problem.ts'
import { convertAll, convertCase, countOf } from './case.ts'
import { readyMadeNames } from './ready-made-names.ts'

/** `GET /users/{id}` is `getUsersById`. */
function routeName({ method, path }: NormalOperation, to: Case, prefix = ''): string {
  return convertCase(`${prefix} ${method} ${path.replaceAll('{', ' by ')}`, to === 'maintain' ? 'camel' : to)
}

function chosenName(operation: NormalOperation, choose: Options['operationName']): string | undefined {
  const { operationId, method, path, tags, summary } = operation
  if (typeof choose !== 'function') return undefined
  const name = choose({ operationId, method, path, tags: [...tags], summary })
  if (name === undefined || (typeof name === 'string' && name !== '')) return name
  const message = `operationName gave ${JSON.stringify(name)} for ${routeLabel(operation)}. Return a name, or undefined.`
  throw new SpecwireError('bad-options', message)
}

/** The name for each operationId. One whose ready-made name is another's too keeps its usual name. */
function namesOfIds(operations: NormalOperation[], to: Case, choose: Options['operationName']): Map<string, string> {
  const usual = convertAll(new Set(operations.flatMap(({ operationId }) => operationId ?? [])), to)
  if (typeof choose !== 'string') return usual
  if (!Object.hasOwn(readyMadeNames, choose)) {
    const message = `The option operationName must be a function, or one of ${Object.keys(readyMadeNames).join(', ')}.`
    throw new SpecwireError('bad-options', message)
  }
  const short = new Map<string, string>()
  for (const operation of operations) {
    const { operationId = '' } = operation
    const shortened = readyMadeNames[choose](operationId, operation)
    if (shortened && shortened !== operationId) short.set(operationId, convertCase(shortened, to))
  }
  const uses = countOf([...usual.values(), ...short.values()])
  return new Map([...usual, ...[...short].filter(([, name]) => uses.get(name) === 1)])
}

/**
 * A distinct name for each operation, whatever their order in the document. Operations that share a name all lose
 * it, so that adding one can never turn an existing call to another route.
 */
export function nameOperations(
  operations: NormalOperation[],
  to: Case,
  choose: Options['operationName'],
  warn: Warn,
): Map<NormalOperation, string> {
  const converted = namesOfIds(operations, to, choose)
  const wishes = new Map<NormalOperation, string>()
  for (const operation of operations) {
    const name = chosenName(operation, choose) ?? converted.get(operation.operationId ?? '')
    if (name !== undefined) wishes.set(operation, name)
  }
  const uses = countOf(wishes.values())
  const taken = new Set(operations.map(({ path }) => path))
  const names = new Map([...wishes].filter(([, name]) => uses.get(name) === 1 && !taken.has(name)))
  for (const name of names.values()) taken.add(name)

  const rivals = new Map<string, NormalOperation[]>()
  const unnamed = operations.filter((operation) => !names.has(operation))
  for (const operation of unnamed.sort((a, b) => (routeLabel(a) < routeLabel(b) ? -1 : 1))) {
    const wish = wishes.get(operation)
    const shared = wish !== undefined && uses.get(wish) !== 1 ? wish : undefined
    const wanted = routeName(operation, to, shared)
    let name = wanted
    for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`
    taken.add(name)
    names.set(operation, name)
    if (shared !== undefined) rivals.set(shared, [...(rivals.get(shared) ?? []), operation])
  }

  for (const [wish, group] of rivals) {
    const shown = group.slice(0, 4)
    const more = group.length > shown.length ? ` and ${group.length - shown.length} more` : ''
    const routes = shown.map(routeLabel).join(' and ') + more
    const given = shown.map((operation) => names.get(operation)).join(' and ')
    const message = `${routes} share the name ${wish}, so they are called ${given}. Give each its own operationId.`
    warn('duplicate-operation-id', message, group[1]?.source, 'operationId')
  }
  return names
}
