import { checkFramework } from './support/check-framework.ts'
import { node22 } from './support/framework.ts'

checkFramework({
  app: 'tanstack-start',
  node: node22,
  folders: ['src'],
  react: true,
  // The starter has no script for it, and its route tree is generated too.
  typeCheck: 'npm run build && tsc',
  dev: 'npm run dev -- --host $HOST --port $PORT',
  start: 'npm run preview -- --host $HOST --port $PORT',
})
