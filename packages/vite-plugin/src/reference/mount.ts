import type { Session } from '@specwire/unplugin/core'
import type { ViteDevServer } from 'vite'

const folder = '__specwire'

/** Has a dev server serve the API reference below its base, and print the address with its own. */
export function addReference(server: ViteDevServer, session: Session): void {
  const { base, root, logger } = server.config
  // Such a session has no worker, so it keeps no documents.
  if (server.config.server.watch === null) return
  const home = `${base}${folder}/`

  server.middlewares.use((request, response, next) => {
    // By now Vite has taken the base off `url`, or has put index.html in its place.
    const [path = '', ...query] = (request.originalUrl ?? '').split('?')
    if (`${path}/` === home) return void response.writeHead(302, { location: home }).end()
    if (!path.startsWith(home)) return next()
    const asked = { file: path.slice(home.length), query: new URLSearchParams(query.join('?')) }
    import('./respond.ts').then(({ respond }) => respond(asked, response, session, root)).catch(next)
  })

  const { printUrls } = server
  server.printUrls = () => {
    printUrls()
    const [address] = [...(server.resolvedUrls?.local ?? []), ...(server.resolvedUrls?.network ?? [])]
    if (address) logger.info(`  ➜  API reference: ${new URL(home, address)}`)
  }
}
