import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isDeepStrictEqual } from 'node:util'
import { createApi } from '@specwire/fetch'
import { validate } from '@specwire/fetch/middleware'
import type { Api, Operation } from '@specwire/generator'
import { createMock } from '@specwire/mock'
import { createCalls } from './mock.ts'
import { object, type Raw } from './raw.ts'

export interface StateSurvey {
  /** The paths that have an operation to create, read, list, change and delete. */
  tried: number
  misses: string[]
}

interface Client {
  request(method: string, operation: string, init: Raw): Promise<{ status: number; data: unknown }>
}

type Lifecycle = Record<'create' | 'read' | 'list' | 'change' | 'remove', Operation>

/** Found from the paths and methods alone, and not by the mock's own rules. Nested ones are left to the tests. */
function lifecyclesOf({ operations }: Api): Lifecycle[] {
  const at = (path: string, ...methods: string[]): Operation | undefined =>
    methods
      .map((method) => operations.find((one) => one.method === method && one.path.replace(/\/$/, '') === path))
      .find(Boolean)
  return operations.flatMap((remove) => {
    const [single = '', whole = ''] = /^([^{]*)\/\{[^}]*\}(?=\/?$)/.exec(remove.path) ?? []
    const [create, list, read, change] = [
      at(whole, 'post'),
      at(whole, 'get'),
      at(single, 'get'),
      at(single, 'patch', 'put'),
    ]
    return remove.method === 'delete' && create && list && read && change ? { create, list, read, change, remove } : []
  })
}

/** The plain values of an answer that are not inside the things which its items refer to. */
function valuesIn(value: unknown, depth: number): unknown[] {
  if (typeof value !== 'object' || value === null) return [value]
  return depth === 0
    ? []
    : Object.values(value).flatMap((member) => valuesIn(member, Array.isArray(value) ? depth : depth - 1))
}

/** The plain properties that were sent and came back with another value. */
function lostIn(answer: unknown, sent: unknown, id: unknown): string[] {
  const isLost = ([name, value]: [string, unknown]): boolean =>
    typeof value !== 'object' && name in object(answer) && ![value, id].includes(object(answer)[name])
  return Object.entries(object(sent))
    .filter(isLost)
    .map(([name]) => name)
}

/** Takes a new item of each collection through its life, with each answer validated. `dir` has the validators of `surveyMock`. */
export async function surveyState(api: Api, document: Raw, dir: string): Promise<StateSurvey> {
  const { default: routes } = await import(pathToFileURL(join(dir, 'validated/routes.mjs')).href)
  const clientOf = async (): Promise<Client> => {
    const { fetch } = await createMock({ document, state: true })
    return createApi({ baseUrl: 'http://127.0.0.1', routes, fetch, middleware: [validate()] })
  }
  const [written, untouched] = [await clientOf(), await clientOf()]
  const callOf = createCalls(api)

  async function flawOf({ create, read, list, change, remove }: Lifecycle): Promise<string | undefined> {
    const send = async (
      operation: Operation,
      id?: unknown,
      client: Client = written,
    ): Promise<{ status: number; data: unknown; sent: unknown }> => {
      const init = callOf(operation)
      const key = operation.parameters.find((parameter) => parameter.in === 'path')?.key
      const { status, data } = await client.request(operation.method, operation.name, {
        ...init,
        ...(key && { params: { [key]: id } }),
      })
      return { status, data, sent: init.body }
    }
    const isThere = (id: unknown, client?: Client): Promise<boolean> =>
      send(read, id, client).then(
        ({ status }) => status < 300,
        () => false,
      )

    const before = (await send(list)).data
    const made = await send(create)
    if (made.status >= 300) return `create answers ${made.status}`
    // The id is the value of the list that can be read now, and could not before.
    let id: unknown
    for (const value of new Set(valuesIn((await send(list)).data, 2))) {
      if (id === undefined && value && (await isThere(value)) && !(await isThere(value, untouched))) id = value
    }
    if (id === undefined) return 'the list has no new item that can be read'
    const lost = lostIn((await send(read, id)).data, made.sent, id)
    if (lost.length > 0) return `create lost ${lost}`

    const changed = await send(change, id)
    const unchanged = lostIn((await send(read, id)).data, changed.sent, id)
    if (changed.status >= 300 || unchanged.length > 0) return `change answers ${changed.status}, and lost ${unchanged}`
    const statuses = [(await send(remove, id)).status, (await send(read, id)).status]
    if ((statuses[0] ?? 500) >= 300 || statuses[1] !== 404) return `delete and then read answer ${statuses}`
    return isDeepStrictEqual((await send(list)).data, before)
      ? undefined
      : 'after the delete, the list is not as before'
  }

  const lifecycles = lifecyclesOf(api)
  const misses: string[] = []
  for (const lifecycle of lifecycles) {
    const flaw = await flawOf(lifecycle).catch(String)
    if (flaw) misses.push(`state: ${lifecycle.list.path}: ${flaw.replace(/\s+/g, ' ')}`)
  }
  return { tried: lifecycles.length, misses }
}
