import { defineConfig } from '@rsbuild/core'
import specwire from '@specwire/rsbuild-plugin'

export default defineConfig({
  plugins: [specwire({ openapiFile: '../../openapi.json' })],
  html: { title: 'Specwire with Rsbuild' },
  server: { host: '127.0.0.1' },
})
