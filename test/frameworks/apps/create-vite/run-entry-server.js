import { createServer } from 'vite'

const vite = await createServer({ server: { middlewareMode: true, ws: false } })
await vite.ssrLoadModule('/src/entry-server.ts')
await vite.close()
