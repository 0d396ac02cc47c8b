import { checkFramework } from './support/check-framework.ts'
import { node24, serverOutputs } from './support/framework.ts'

checkFramework({
  app: 'astro',
  // It asks for a newer Node 22 than the npm package of Node has.
  node: node24,
  folders: ['src'],
  typeCheck: 'astro check',
  dev: 'npm run dev -- --host $HOST --port $PORT',
  start: 'npm run preview -- --host $HOST --port $PORT',
  pages: { '/prerendered': serverOutputs },
})
