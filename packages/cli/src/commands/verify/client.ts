import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createApi, type Routes } from '@specwire/fetch'
import type { Api, Operation } from '@specwire/generator'
import { emitRoutes } from '@specwire/generator/emit'

export interface Answer {
  response: Response
  /** The parsed body, or a stream's items. */
  value?: unknown
  /** Why the body could not be read. */
  unreadable?: string
}

export type Call = (operation: Operation, init: object, signal: AbortSignal) => Promise<Answer>

const largestBody = 64 * 2 ** 20

/** The table that an app would get, so that each call goes out as the app's would. */
async function loadRoutes(api: Api): Promise<Routes> {
  const dir = mkdtempSync(join(tmpdir(), 'specwire-verify-'))
  try {
    for (const [name, text] of emitRoutes([api])) {
      mkdirSync(dirname(join(dir, name)), { recursive: true })
      writeFileSync(join(dir, name), text)
    }
    return (await import(pathToFileURL(join(dir, 'routes.mjs')).href)).default
  } finally {
    rmSync(dir, { recursive: true, force: true })
  }
}

/** A file has nothing to check, so it is not downloaded. Any other body is cut off past the limit. */
async function bounded(response: Response): Promise<Response> {
  if (!response.body) return response
  if (/^(image|audio|video|font)\/|octet-stream|zip|pdf/.test(response.headers.get('content-type') ?? '')) {
    await response.body.cancel()
    return new Response('bytes', response)
  }
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length
      if (size > largestBody) throw new Error(`the body is larger than ${largestBody / 2 ** 20} MiB`)
      controller.enqueue(chunk)
    },
  })
  return new Response(response.body.pipeThrough(limit), response)
}

export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return error.cause ? reasonOf(error.cause) : error.message || ('code' in error ? String(error.code) : error.name)
}

/** Makes calls below `base` and nowhere else: it follows no redirect, and ignores the servers of the document. */
export async function createCaller(api: Api, base: URL, headers: Record<string, string>): Promise<Call> {
  const operations = api.operations.map((operation) => ({ ...operation, baseUrl: undefined }))
  const routes = await loadRoutes({ ...api, operations })
  const baseUrl = base.href.replace(/\/+$/, '')
  const client = createApi({ baseUrl, routes, headers })

  return async (operation, init, signal) => {
    let response: Response | undefined
    async function send(url: string, request: RequestInit): Promise<Response> {
      const target = URL.canParse(url) ? new URL(url) : undefined
      if (!`${target?.origin}${target?.pathname}/`.startsWith(`${baseUrl}/`))
        throw new RangeError('its path leads outside the base URL')
      response = await fetch(url, { ...request, redirect: 'manual' })
      // A Response cannot be made with a status beyond those of HTTP.
      return response.status > 599 ? response : bounded(response)
    }
    try {
      const result = await client.request(operation.method, operation.name, { ...init, signal, fetch: send })
      return { response: result.response, value: result.ok ? result.data : result.error.body }
    } catch (error) {
      if (!response || signal.aborted) throw error
      return {
        response,
        unreadable: error instanceof Error && error.name === 'ParseError' ? 'it does not parse' : reasonOf(error),
      }
    }
  }
}
