import specwire from '@specwire/vite-plugin'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [react({ compiler: true }), specwire({ openapiFile: '../../openapi.json' })],
  server: { host: '127.0.0.1' },
})
