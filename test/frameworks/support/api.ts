import { listen } from '../../support/server.ts'

export type Caller = 'browser' | 'server'

/** What the API says to a call, and what an app then shows. */
export const answer = (path: string, caller: Caller) => JSON.stringify({ path, caller })

/** An API on loopback that tells each caller which path it has reached, and from where. Gives the origin. */
export function startApi() {
  return listen(({ url = '', headers }, response) => {
    response.writeHead(200, { 'Content-Type': 'application/json', 'Access-Control-Allow-Origin': '*' })
    response.end(answer(url, headers['user-agent']?.includes('Chrome') ? 'browser' : 'server'))
  })
}
