import { testBundlerMode } from '../../../test/support/bundler-mode.ts'

testBundlerMode('Vite', {
  app: 'vite',
  entry: 'src/main.tsx',
  dev: 'vite/bin/vite.js',
  build: 'vite/bin/vite.js build --sourcemap',
  output: 'dist',
  commonJs: false,
  overlay: (page) => page.evaluate(() => document.querySelector('vite-error-overlay')?.shadowRoot.textContent ?? ''),
})
