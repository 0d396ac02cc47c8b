// The generated declarations import nothing, so they spell these two shapes out again.

export type Success<Status, Data> = {
  ok: true
  status: Status
  data: Data
  error: undefined
  response: Response
  operation: string
  stale: boolean
}

export type Failure<Status, Body> = {
  ok: false
  status: Status
  data: undefined
  error: { message: string; status: Status; body: Body }
  response: Response
  operation: string
  stale: boolean
}

export type AnyResult = Success<number, unknown> | Failure<number, unknown>

/** Enough to know a result by. Comparing all of it would cost the compiler much more. */
export type SomeResult = { ok: boolean; operation: string }
