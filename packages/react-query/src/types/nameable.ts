// What inferred results mention. A package that emits declarations and exports such a result has to be able to name it.
export type { QueryBuilders } from './builders.ts'
export type { BuiltInfinite, ParamOf } from './infinite.ts'
export type { MutationResult } from './mutation.ts'
export type { ErrorOf, InitOf, OperationFilter, TaggedKey } from './operation.ts'
export type { BuiltQuery } from './query.ts'
export type { PagesOf } from './signatures.ts'
