import { errorMessage, NetworkError } from '@specwire/fetch'
import type { ReactNode } from 'react'

export function Failure({ error, onRetry }: { error: Error | null; onRetry?: () => void }): ReactNode {
  if (!error) return null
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
