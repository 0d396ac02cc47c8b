import type { PlanRef, RoutePlans } from '@specwire/fetch/internal'
import type { BodiesOptions } from '../../config/options.ts'

/** Its exports all start with `plan_`. */
export const plansFile = 'plans.mjs'

/** What the `bodies` option adds to one route. */
export interface Conversion {
  /** Undefined where the route converts nothing. */
  plans: RoutePlans | undefined
  /** For each media type of the request. */
  requests: (PlanRef | undefined)[]
  /** Parameters have no plan, but take the Dates and bigints that came in a body. */
  options: BodiesOptions
  /** The evident paging parameter, by the app's name. */
  paging: ['query' | 'body', string] | undefined
}

/** For each operation of a document, in order. */
export type Conversions = Conversion[]
