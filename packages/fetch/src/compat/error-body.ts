import { NetworkError } from '../errors/network-error.ts'
import type { Api } from '../types/api.ts'
import type { ServerName } from '../types/registry.ts'
import type { AnyResult } from '../types/result.ts'

/** The bodies that the document declares. As in openapi-fetch, the type leaves out what a proxy may send. */
export type DeclaredBody<Failure> = Failure extends { body: infer Body }
  ? unknown extends Body
    ? never
    : Exclude<Body, undefined>
  : never

/** Among what a client is given, this says that its hooks fail with the body. */
export type ThrowsBody = 'throws:body'

type WithBody<Result, Body> = Result extends { ok: true; data: infer Data }
  ? { data: Data; error?: undefined; response: Response }
  : { data?: undefined; error: Body; response: Response }

function throwCause(error: unknown): never {
  throw error instanceof NetworkError ? error.cause : error
}

/**
 * A call's result as openapi-fetch gives it: `error` is the failure's body, or its message where it has none.
 * With no answer, it rejects with what `fetch` threw.
 */
export function withErrorBody<Result extends AnyResult>(
  call: Promise<Result>,
): Promise<WithBody<Result, DeclaredBody<Result['error']>>>
export async function withErrorBody(call: Promise<AnyResult>): Promise<unknown> {
  const { data, error, response } = await Promise.resolve(call).catch(throwCause)
  return error ? { error: error.body ?? error.message, response } : { data, response }
}

/**
 * For `createQueryClient`: queries and mutations fail as openapi-react-query's do, with the failure's body or with
 * what `fetch` threw, in place of an `HttpError` or a `NetworkError`.
 */
export function throwErrorBody<Name extends ServerName, Given extends string>(
  api: Api<Name, Given>,
): Api<Name, Given | ThrowsBody>
export function throwErrorBody(api: object): object {
  const inner = api as { request(...call: unknown[]): Promise<AnyResult> }
  return Object.assign(Object.create(api), {
    async request(...call: unknown[]): Promise<AnyResult> {
      const result = await inner.request(...call).catch(throwCause)
      if (result.error) throw result.error.body ?? result.error.message
      return result
    },
  })
}
