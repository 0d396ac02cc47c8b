import { checkFramework } from './support/check-framework.ts'
import { node22 } from './support/framework.ts'

checkFramework({
  app: 'sveltekit',
  node: node22,
  folders: ['src'],
  typeCheck: 'npm run check',
  dev: 'npm run dev -- --host $HOST --port $PORT',
  start: 'npm run preview -- --host $HOST --port $PORT',
})
