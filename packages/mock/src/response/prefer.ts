import { type ApiResponse, type Operation, responseFor, successResponses } from '@specwire/generator/model'

/** What a `Prefer` header asks for: `code=404`, `example=empty`, `dynamic=true`. */
export interface Preference {
  status?: string
  example?: string
  /** Generated data, and none of the document's examples. */
  dynamic: boolean
}

export function readPreference(header: string | null): Preference {
  const pairs = [...(header ?? '').matchAll(/([\w-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^,;]*))/g)]
  const asked = new Map(
    pairs.map(([, name = '', quoted, plain]) => [name.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? plain?.trim()]),
  )
  return {
    status: asked.get('code') ?? asked.get('status'),
    example: asked.get('example'),
    dynamic: asked.get('dynamic') === 'true',
  }
}

export const exampleNames = ({ content }: ApiResponse): string[] =>
  content.flatMap(({ examples }) => examples.flatMap(({ name }) => name ?? []))

function statusOf(response: ApiResponse, operation: Operation): number {
  if (response.status !== 'default') return Number(response.status.replace(/X/g, '0'))
  return successResponses(operation).includes(response) ? 200 : 500
}

/** The status to answer with, or why the preference cannot be met. */
export function chooseStatus(operation: Operation, { status, example }: Preference): number | string {
  const { responses, name } = operation
  const asked =
    status === undefined ? undefined : /^[2-5]\d\d$/.test(status) ? responseFor(operation, Number(status)) : undefined
  if (status !== undefined && !asked)
    return `Prefer asks for status ${status}, but ${name} declares ${responses.map((one) => one.status).join(', ') || 'none'}.`
  const candidates = asked ? [asked] : responses
  const showing = example === undefined ? undefined : candidates.find((one) => exampleNames(one).includes(example))
  if (example !== undefined && !showing)
    return `Prefer asks for the example ${example}, but ${name} has ${candidates.flatMap(exampleNames).join(', ') || 'none'}.`
  if (asked) return Number(status)
  // An operation that only redirects, redirects. One that lists only failures is taken to succeed as well.
  const usual = showing ?? successResponses(operation)[0] ?? responses.find((one) => one.status.startsWith('3'))
  return usual ? statusOf(usual, operation) : 200
}
