import { problem } from './problem.ts'
import type { CommonOptions } from './types.ts'

const failed = (): Response => problem(500, 'The server failed.')

/** Work that stops because its caller has left is no failure. */
export function isAbort(error: unknown, { signal }: Request): boolean {
  return signal.aborted && (error === signal.reason || Object(error).name === 'AbortError')
}

/** Reports an exception, and gives the answer for it. It rejects only where `onError` throws that very exception. */
export async function answerFailure(
  error: unknown,
  request: Request,
  operation: string | undefined,
  { onError }: CommonOptions,
): Promise<Response> {
  if (isAbort(error, request)) return failed()
  try {
    const answer = onError ? await onError(error, { request, operation }) : console.error(error)
    return answer instanceof Response ? answer : failed()
  } catch (thrown) {
    if (thrown === error) throw error
    console.error(new AggregateError([error, thrown], 'onError failed'))
    return failed()
  }
}
