import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createApi, type Routes } from '@specwire/fetch'
import type { Api, Operation } from '@specwire/generator'
import { emitRoutes } from '@specwire/generator/emit'

export interface Answer {
  /** The method, the path and the query, as they were sent. */
  request: string
  response: Response
  /** What the body of a failure says. */
  message?: string
  /** The parsed body, or a stream's items. */
  value?: unknown
  /** The text of a success's JSON, which still has every digit of a large integer. */
  json?: string
  /** Why the body could not be read. */
  unreadable?: string
}

/** An `anonymous` call goes without the headers of the command line. */
export type Call = (
  operation: Operation,
  init: object,
  signal: AbortSignal,
  options?: { anonymous: boolean },
) => Promise<Answer>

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

/** All of a failure's body on one line, since each server has its own place for the reason. Of a page, its title. */
function messageOf(body: unknown): string | undefined {
  if (body === undefined || body instanceof Blob) return undefined
  const text = typeof body === 'string' ? body : JSON.stringify(body)
  return (/<title>([^<]+)/i.exec(text)?.[1] ?? text).replace(/\s*\n\s*/g, ' ').trim() || undefined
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

  return async (operation, init, signal, options) => {
    let json: string | undefined
    function parse(text: string): unknown {
      json = text
      return JSON.parse(text)
    }
    const client = createApi({
      baseUrl,
      routes,
      headers: options?.anonymous ? {} : headers,
      json: { parse, stringify: JSON.stringify },
    })
    let request = ''
    let response: Response | undefined
    async function send(url: string, sent: RequestInit): Promise<Response> {
      const target = URL.canParse(url) ? new URL(url) : undefined
      if (!`${target?.origin}${target?.pathname}/`.startsWith(`${baseUrl}/`))
        throw new RangeError('its path leads outside the base URL')
      request = `${operation.method.toUpperCase()} ${target?.pathname}${target?.search}`
      response = await fetch(url, { ...sent, redirect: 'manual' })
      // A Response cannot be made with a status beyond those of HTTP.
      return response.status > 599 ? response : bounded(response)
    }
    try {
      const result = await client.request(operation.method, operation.name, { ...init, signal, fetch: send })
      if (result.ok) return { request, response: result.response, value: result.data, json }
      return { request, response: result.response, value: result.error.body, message: messageOf(result.error.body) }
    } catch (error) {
      if (!response || signal.aborted) throw error
      return {
        request,
        response,
        unreadable: error instanceof Error && error.name === 'ParseError' ? 'it does not parse' : reasonOf(error),
      }
    }
  }
}
