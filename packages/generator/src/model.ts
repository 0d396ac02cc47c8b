export type * from './config/mock-options.ts'
export type { BodiesOptions, OpenApiDocument } from './config/options.ts'
export type * from './model/api.ts'
export { buildApi, type ModelOptions } from './model/build.ts'
export { essence } from './model/essence.ts'
export { responseFor, successResponses } from './model/responses.ts'
export type * from './normalize/schema.ts'
export {
  findProperty,
  isHidden,
  mapSubschemas,
  propertiesOf,
  reachable,
  resolveSchema,
  subschemas,
} from './normalize/schema-lookup.ts'
export type { Warn } from './problems/problem.ts'
