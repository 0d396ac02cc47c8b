import { createServer } from 'node:http'
import { taskBoard } from './server.ts'

const { PORT = '4000', WEBHOOK_URL: url, WEBHOOK_SECRET: secret } = process.env

createServer(taskBoard({ webhook: url && secret ? { url, secret } : undefined })).listen(
  Number(PORT),
  '127.0.0.1',
  () => console.log(`The task board's API is at http://127.0.0.1:${PORT}`),
)
