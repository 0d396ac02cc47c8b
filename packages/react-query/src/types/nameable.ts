// What inferred results mention. A package that emits declarations and exports such a result has to be able to name it.
export type { ErrorOf, InitOf, Key, PageStep, PagesOf, ParamOf } from '@specwire/query/internal'
export type { BuiltInfinite, BuiltQuery, OperationFilter, QueryBuilders, TaggedKey } from './builders.ts'
export type { Mutate, MutationResult } from './mutation-result.ts'
