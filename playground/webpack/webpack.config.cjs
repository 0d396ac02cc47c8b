const { SpecwireWebpackPlugin } = require('@specwire/webpack-plugin')
const HtmlWebpackPlugin = require('html-webpack-plugin')

module.exports = {
  entry: './src/index.ts',
  module: { rules: [{ test: /\.ts$/, loader: 'esbuild-loader', options: { target: 'es2022' } }] },
  plugins: [
    new SpecwireWebpackPlugin({ openapiFile: '../../openapi.json' }),
    new HtmlWebpackPlugin({ title: 'Specwire with webpack' }),
  ],
  devServer: { host: '127.0.0.1' },
}
