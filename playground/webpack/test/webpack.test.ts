import { testBundlerMode } from '../../../test/support/bundler-mode.ts'

testBundlerMode('webpack', {
  app: 'webpack',
  entry: 'src/index.ts',
  dev: 'webpack/bin/webpack.js serve --mode development',
  build: 'webpack/bin/webpack.js --mode production --devtool source-map',
  output: 'dist',
  overlay: (page) =>
    page.evaluate(
      () => document.querySelector('#webpack-dev-server-client-overlay')?.contentDocument.body.textContent ?? '',
    ),
})
