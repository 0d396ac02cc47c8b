import type { Api, Operation } from '../model/api.ts'
import { pairUp } from './reporter.ts'

/** One operation in two documents. A side is absent where it was added or removed. */
export interface OperationPair {
  /** What `Change.operations` calls it. */
  label: string
  before?: Operation
  after?: Operation
}

export const route = ({ method, path }: Operation): string => `${method.toUpperCase()} ${path}`
export const routeOnTheWire = (operation: Operation): string => route(operation).replace(/\{[^}]*\}/g, '{}')

export function pairOperations(old: Api, current: Api): OperationPair[] {
  const pairs = pairUp(old.operations, current.operations, route, routeOnTheWire, (one) => one.operationId)
  return pairs.map(([before, after]) => ({ label: route((after ?? before) as Operation), before, after }))
}

export function pairWebhooks(old: Api, current: Api): OperationPair[] {
  const pairs = pairUp(old.webhooks, current.webhooks, route)
  return pairs.map(([before, after]) => ({ label: `webhook ${(after ?? before)?.path}`, before, after }))
}
