import specwire, { type Options } from '@specwire/vite-plugin'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

// `npm run demo:mock` needs no backend. The client's retries hide the 503s: raise the rate to see the error states.
const mock: Options['mock'] = {
  state: true,
  faults: [
    { latency: [100, 400] },
    { operation: 'listTasks', status: 503, rate: 0.1 },
    { operation: 'streamEvents', reset: true },
  ],
}

export default defineConfig(({ mode }) => ({
  plugins: [
    react({ compiler: true }),
    specwire({ openapiFile: '../../openapi.json', validation: true, mock: mode === 'mock' && mock }),
  ],
  server: { host: '127.0.0.1' },
}))
