import type { Operation } from '@specwire/generator'
import type { Answer } from './client.ts'

/** What a secured operation did with a call that had no credentials. */
export interface Anonymous {
  verdict: 'refused' | 'accepted' | 'unclear'
  status: number
}

/** An empty alternative makes credentials optional. */
export const isSecured = ({ security }: Operation): boolean =>
  security.length > 0 && security.every((alternative) => Object.keys(alternative).length > 0)

/**
 * A server may also refuse with a redirect to its login page, or with 404. That shows only beside the answer to the
 * same call with credentials.
 */
export function judgeAnonymous({ response }: Answer, signedIn: Answer): Anonymous {
  const { status, ok } = response
  if (ok) return { verdict: 'accepted', status }
  const isRefusal = status === 401 || status === 403 || (status < 500 && signedIn.response.ok)
  return { verdict: isRefusal ? 'refused' : 'unclear', status }
}
