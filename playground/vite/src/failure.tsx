import { errorMessage, NetworkError } from '@specwire/fetch'
import { QueuedError } from '@specwire/fetch/middleware'
import type { ReactNode } from 'react'

export function Failure({ error, onRetry }: { error: Error | null; onRetry?: () => void }): ReactNode {
  // A queued write has not failed. The outbox shows it.
  if (!error || error instanceof QueuedError) return null
  return (
    <p className="failure" role="alert">
      {error instanceof NetworkError ? 'The server cannot be reached.' : errorMessage(error)}
      {onRetry && (
        <button type="button" onClick={onRetry}>
          Try again
        </button>
      )}
    </p>
  )
}
