import { testBundlerMode } from '../../../test/support/bundler-mode.ts'

testBundlerMode('Rsbuild', {
  app: 'rsbuild',
  entry: 'src/index.ts',
  dev: '@rsbuild/core/bin/rsbuild.js dev',
  build: '@rsbuild/core/bin/rsbuild.js build',
  output: 'dist',
  config: ['rsbuild.config.ts', 'html:', 'output: { sourceMap: true }, html:'],
  overlay: (page) => page.evaluate(() => document.querySelector('rsbuild-error-overlay')?.shadowRoot.textContent ?? ''),
})
