import { expect, test } from 'vitest'
import { startNode } from '../../../test/support/process.ts'
import { documentOf, filler } from './documents.ts'
import { printed, project } from './project.ts'

/** Each side is a build of its own, with a plugin and a table of its own. */
const build = (shared) => `import { unplugin } from '@specwire/unplugin'
import webpack from 'webpack'
const side = (name, entry, federation) => ({
  mode: 'production',
  target: 'async-node',
  entry,
  optimization: { minimize: false },
  output: { path: process.cwd() + '/out/' + name, uniqueName: name, filename: '[name].cjs', chunkFilename: '[id].cjs' },
  plugins: [
    unplugin.webpack({ tempDir: 'df/' + name }),
    new webpack.container.ModuleFederationPlugin({ name, library: { type: 'commonjs-module' }, shared: ${JSON.stringify(shared)}, ...federation }),
  ],
})
webpack([
  side('host', './src/start.js', { remotes: { remote: '../remote/entry.cjs' } }),
  side('remote', {}, { filename: 'entry.cjs', exposes: { './widget': './src/widget.js' } }),
], (error, stats) => console.log(error ?? stats.toString('errors-only')))`

const singleton = { '@specwire/fetch': { singleton: true, requiredVersion: false } }

test.each([
  ['a small table and a shared client', {}, singleton],
  ['a large table and a shared client', filler, singleton],
  ['a large table and a client on each side', filler, {}],
])('with Module Federation, %s, the calls of host and remote find their routes', async (_, more, shared) => {
  const dir = project({
    'openapi.json': documentOf({ inHost: '/host', inRemote: '/remote', passed: '/passed', ...more }),
    'package.json': { type: 'module' },
    'src/start.js': "import('./main.js')",
    'src/main.js': `import { call } from './call.js'
import { widget } from 'remote/widget'
Promise.all([call('inHost'), ...widget(call)]).then((paths) => console.log(paths.join()))`,
    'src/widget.js':
      "import { call } from './call.js'\nexport const widget = (hosts) => [call('inRemote'), hosts('passed')]",
    'run.js': build(shared),
  })
  expect(await startNode(dir, ['run.js']).exited).toEqual({ code: 0, output: '\n' })
  expect(await printed(dir, 'out/host/main.cjs')).toEqual(['/host,/remote,/passed'])
})
