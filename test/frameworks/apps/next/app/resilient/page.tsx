import { createApi } from '@specwire/fetch'
import { resilient } from '@specwire/fetch/middleware'
import { Suspense } from 'react'
import { baseUrl, shown } from '../api-client'

const guard = resilient({
  retry: { onRetry: () => console.error('Alarm: a call was retried.') },
  circuitBreaker: { failureThreshold: 1, onStateChange: (state) => console.error(`Alarm: the breaker is ${state}.`) },
  // On a busy machine, a healthy API may be slow.
  timeout: false,
})
const api = createApi({ baseUrl, middleware: [guard] })

async function Tasks() {
  return <output id="server">{await api.get('listTasks').then(shown)}</output>
}

export default function Page() {
  return (
    <Suspense>
      <Tasks />
    </Suspense>
  )
}
