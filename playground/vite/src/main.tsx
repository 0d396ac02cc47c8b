import { HttpError } from '@specwire/fetch'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app.tsx'
import './style.css'

const queryClient = new QueryClient({
  defaultOptions: {
    // Query would hold a mutation in memory while offline. The outbox keeps it through a reload.
    mutations: { networkMode: 'always' },
    queries: { retry: (failures, error) => failures < 1 && !(error instanceof HttpError && error.status < 500) },
  },
})

// In dev it would stay registered for whatever runs on this port next.
if (import.meta.env.PROD) navigator.serviceWorker?.register('/offline.js')

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
)
