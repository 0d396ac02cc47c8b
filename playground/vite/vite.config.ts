import specwire, { type Options } from '@specwire/vite-plugin'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

// `npm run demo:mock` needs no backend. Reload or edit a task a few times to meet each error state.
const mock: Options['mock'] = {
  faults: [
    { latency: [100, 400] },
    { operation: 'listTasks', status: 503, rate: 0.6 },
    { operation: 'streamEvents', reset: true },
    { operation: 'updateTask', status: 409, rate: 0.5 },
    { operation: 'getUser', reset: true, rate: 0.3 },
  ],
}

export default defineConfig(({ mode }) => ({
  plugins: [
    react({ compiler: true }),
    specwire({ openapiFile: '../../openapi.json', validation: true, mock: mode === 'mock' && mock }),
  ],
  server: { host: '127.0.0.1' },
}))
