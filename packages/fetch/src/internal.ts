// What only the sibling packages need. It is no part of the public interface.
export type { DeclaredBody, ThrowsBody } from './compat/error-body.ts'
export type { ApiArgument } from './types/lookup.ts'
export type { Loose } from './types/loose.ts'
export type { MissingInit, WrongMethod } from './types/mistakes.ts'
export type { Operations } from './types/registry.ts'
