import { HttpError } from './errors/http-error.ts'
import type { DataOf } from './types/lookup.ts'
import type { AnyResult, SomeResult } from './types/result.ts'

/** Gives a result's data, or throws its failure as an `HttpError`. */
export function unwrap<Result extends SomeResult>(result: Result): DataOf<Result>
export function unwrap(result: AnyResult): unknown {
  if (result.ok) return result.data
  throw new HttpError(result)
}
