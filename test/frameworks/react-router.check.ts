import { checkFramework } from './support/check-framework.ts'
import { node22 } from './support/framework.ts'

checkFramework({
  app: 'react-router',
  node: node22,
  folders: ['app'],
  react: true,
  typeCheck: 'npm run typecheck',
  dev: 'npm run dev -- --host $HOST --port $PORT',
  start: 'npm start',
})
