import { readFile } from 'node:fs/promises'
import type { ServerResponse } from 'node:http'
import { join } from 'node:path'
import type { Session } from '@specwire/unplugin/core'
import { followDocuments, type State } from './browser.ts'
import { installPage, referencePage } from './pages.ts'
import { findViewer } from './viewer.ts'

/** A request, from the reference's own folder. */
export interface Asked {
  file: string
  query: URLSearchParams
}

interface Answer {
  type: string
  body: string | Uint8Array | undefined
}

/** The browser itself then keeps the page from every other host, whatever a document or a later viewer asks for. */
const contentPolicy =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'"

function stateOf({ documents, error }: Session): State {
  return { version: documents?.version, names: documents?.names ?? [], error: error?.message }
}

async function answerTo({ file, query }: Asked, session: Session, root: string): Promise<Answer | undefined> {
  const viewer = findViewer(root)
  if (!viewer) return file === '' ? { type: 'text/html', body: installPage } : undefined
  switch (file) {
    case '':
      return { type: 'text/html', body: referencePage }
    case 'page.js':
      return { type: 'text/javascript', body: `(${followDocuments})()` }
    case 'swagger-ui-bundle.js':
      return { type: 'text/javascript', body: await readFile(join(viewer, file)) }
    case 'swagger-ui.css':
      return { type: 'text/css', body: await readFile(join(viewer, file)) }
    case 'state.json':
      return { type: 'application/json', body: JSON.stringify(stateOf(session)) }
    case 'document.json':
      return { type: 'application/json', body: await session.documents?.json(query.get('name') ?? '') }
  }
}

export async function respond(asked: Asked, response: ServerResponse, session: Session, root: string): Promise<void> {
  const answer = await answerTo(asked, session, root)
  if (answer?.body === undefined) return void response.writeHead(404).end()
  response.writeHead(200, {
    'content-type': `${answer.type}; charset=utf-8`,
    'cache-control': 'no-store',
    'content-security-policy': contentPolicy,
    'x-content-type-options': 'nosniff',
    'x-dns-prefetch-control': 'off',
  })
  response.end(answer.body)
}
