import { HttpError } from './errors/http-error.ts'
import type { AnyResult } from './types/result.ts'

/** Gives a result's data, or throws its failure as an `HttpError`. */
export function unwrap<Result extends AnyResult>(result: Result): Extract<Result, { ok: true }>['data']
export function unwrap(result: AnyResult): unknown {
  if (result.ok) return result.data
  throw new HttpError(result)
}
