import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkout } from '../../../scripts/public-packages.mjs'
import { corpusDir } from '../../support/corpus-dir.ts'

/** The apps are written for the task board. They name the first two, compute the third, and never use the last. */
export type BoardName = 'listTasks' | 'getCurrentUser' | 'listUsers' | 'downloadAttachment'

export interface Document {
  title: string
  /** Its name in the app. */
  file: string
  text: string
  /** Whether its routes are too many to ship whole. */
  isLarge: boolean
  /** The operations that play the task board's parts. */
  operations: Record<BoardName, { name: string; path: string }>
}

export const taskBoard: Document = {
  title: 'the task board',
  file: 'openapi.json',
  text: readFileSync(join(checkout, 'openapi.json'), 'utf8'),
  isLarge: false,
  operations: {
    listTasks: { name: 'listTasks', path: '/tasks' },
    getCurrentUser: { name: 'getCurrentUser', path: '/me' },
    listUsers: { name: 'listUsers', path: '/users' },
    downloadAttachment: { name: 'downloadAttachment', path: '/attachments/{attachment_id}' },
  },
}

function authentik(source: string): Document {
  const text = readFileSync(source, 'utf8')
  function operation(name: string) {
    const id = name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)
    const position = text.indexOf(`operationId: ${id}\n`)
    const path = [...text.slice(0, Math.max(position, 0)).matchAll(/^ {2}(\/\S*):$/gm)].at(-1)?.[1]
    if (!path) throw new Error(`${source} has no operation ${id}. Choose another in ${import.meta.url}.`)
    return { name, path }
  }
  return {
    title: 'authentik',
    file: 'openapi.yaml',
    text,
    isLarge: true,
    operations: {
      listTasks: operation('coreGroupsList'),
      getCurrentUser: operation('coreUsersMeRetrieve'),
      listUsers: operation('coreUsersList'),
      downloadAttachment: operation('coreTokensViewKeyRetrieve'),
    },
  }
}

const real = corpusDir && join(corpusDir, 'authentik.yaml')

export const documents = real && existsSync(real) ? [taskBoard, authentik(real)] : [taskBoard]

/** The document after an edit that moves each of its `operations` below `/v2`. */
export function moved(document: Document): Document {
  let { text } = document
  const operations = structuredClone(document.operations)
  for (const operation of Object.values(operations)) {
    const { path } = operation
    operation.path = `/v2${path}`
    text = text.replace(`"${path}":`, `"/v2${path}":`).replace(`\n  ${path}:`, `\n  /v2${path}:`)
  }
  return { ...document, text, operations }
}
