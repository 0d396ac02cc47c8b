import { MutationObserver, QueryObserver } from '@tanstack/react-query'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createQueryClient } from '../src/core.ts'
import { patience, setUp } from './setup.ts'

const params = { taskId: '12' }

/** A board whose newest task is on screen. */
async function onScreen() {
  const context = await setUp()
  const { api, queryClient, server } = context
  const client = createQueryClient(api)
  const options = client.queryOptions('get', 'getTask', { params })
  await queryClient.prefetchQuery(options)
  const shown = () => queryClient.getQueryData(options.queryKey).title
  onTestFinished(new QueryObserver(queryClient, options).subscribe(() => {}))
  server.requests.length = 0

  /** Sends `title`, and meanwhile shows the cached title with `mark` after it. */
  const edit = (title: string, mark: string, more = {}) =>
    new MutationObserver(
      queryClient,
      client.mutationOptions('patch', 'updateTask', {
        optimistic: (_, update) => update('getTask', (task) => ({ ...task, title: `${task.title}${mark}` })),
        ...more,
      }),
    )
      .mutate({ params, body: { title } })
      .catch((error) => error)
  return { ...context, client, options, shown, edit }
}

const original = 'Write the release notes'

test("TanStack Query's default callbacks run, unless the mutation has its own", async () => {
  const { client, queryClient, edit } = await onScreen()
  const ran = []
  const note =
    (name) =>
    (...args) =>
      ran.push([name, args.at(-2)]) && name
  queryClient.setDefaultOptions({ mutations: { onMutate: note('default'), onSettled: note('settled') } })
  await edit('One', '')
  await edit('Two', '', { onMutate: note('own') })
  queryClient.setMutationDefaults(client.mutationFilter().mutationKey, { onMutate: note('by key') })
  await edit('Three', '')
  expect(ran.map(([name, given]) => (name === 'settled' ? `settled ${given}` : name))).toEqual(
    ['default', 'own', 'by key'].flatMap((name) => [name, `settled ${name}`]),
  )
})

describe('invalidates', () => {
  test('nothing unless it is given', async () => {
    const { queryClient, edit } = await onScreen()
    const invalidate = vi.spyOn(queryClient, 'invalidateQueries')
    expect(await edit('Saved', '', { optimistic: undefined })).toMatchObject({ title: 'Saved' })
    expect(invalidate).not.toHaveBeenCalled()
  })

  test.each([
    ['a name', () => ['getTask']],
    ['filters that overlap', (client) => [client.tagFilter('tasks'), client.pathFilter('/tasks')]],
    ['a function', (client) => (_, task) => [client.queryFilter('get', 'getTask', { params: { taskId: task.id } })]],
  ])('takes %s, and the mutation ends after one refetch', async (_, invalidates) => {
    const { client, edit, shown, server } = await onScreen()
    await edit('Saved', '', { optimistic: undefined, invalidates: invalidates(client) })
    expect([shown(), server.requests]).toEqual(['Saved', ['PATCH /tasks/12', 'GET /tasks/12']])
  })

  test.each([
    [
      'on screen',
      (queryClient, options) => onTestFinished(new QueryObserver(queryClient, options).subscribe(() => {})),
    ],
    ['prefetched', () => {}],
  ])('asks again for a query that is %s and whose first load is in flight', async (_, show) => {
    const { api, queryClient, server } = await setUp()
    const client = createQueryClient(api)
    const options = client.queryOptions('get', 'getTask', { params })
    const old = new Promise((arrived) => {
      server.intercept = (_, response) => {
        server.intercept = undefined
        response.writeHead(200, { 'content-type': 'application/json' })
        arrived(() => response.end('{"title":"From before"}'))
      }
    })
    const awaited = queryClient.fetchQuery(options)
    show(queryClient, options)
    const finish = await old
    const mutation = client.mutationOptions('patch', 'updateTask', { invalidates: ['getTask'] })
    await new MutationObserver(queryClient, mutation).mutate({ params, body: { title: 'Saved' } })
    finish()
    expect([(await awaited).title, queryClient.getQueryData(options.queryKey).title]).toEqual(['Saved', 'Saved'])
  })

  test('leaves other queries alone', async () => {
    const { edit, shown } = await onScreen()
    await edit('Saved', '', { optimistic: undefined, invalidates: ['listUsers'] })
    expect(shown()).toBe(original)
  })
})

describe('an optimistic update', () => {
  test("shows at once, and gives way to the server's data", async () => {
    const { edit, hold, shown } = await onScreen()
    const held = hold('PATCH')
    const done = edit('Saved', ' A')
    await vi.waitUntil(() => held[0], patience)
    expect(shown()).toBe(`${original} A`)
    held[0].pass()
    await done
    expect(shown()).toBe('Saved')
  })

  // Refetches are held back, so what shows is the work of the rollback alone.
  test.each([
    [
      'the first fails, then the second',
      [
        [0, 'refuse', ' B'],
        [1, 'refuse', ''],
      ],
    ],
    [
      'the second fails, then the first',
      [
        [1, 'refuse', ' A'],
        [0, 'refuse', ''],
      ],
    ],
    [
      'the first succeeds, and the second fails',
      [
        [0, 'pass', ' A B'],
        [1, 'refuse', ' A'],
      ],
    ],
    [
      'the second succeeds, and the first fails',
      [
        [1, 'pass', ' A B'],
        [0, 'refuse', ' B'],
      ],
    ],
  ])('stays right where two overlap and %s', async (_, steps) => {
    const { edit, hold, shown } = await onScreen()
    const [writes, reads] = [hold('PATCH'), hold('GET')]
    const edits = []
    for (const mark of [' A', ' B']) {
      edits.push(edit('Saved', mark, { invalidates: ['getTask'] }))
      await vi.waitUntil(() => writes.length === edits.length, patience)
    }
    for (const [index, outcome, marks] of steps) {
      expect(reads).toHaveLength(0)
      writes[index][outcome]()
      await edits[index]
      expect(shown()).toBe(original + marks)
    }
    await vi.waitUntil(() => reads.length === 1, patience)
  })

  test('is not overwritten by an answer that was already on its way', async () => {
    const { edit, hold, shown, queryClient } = await onScreen()
    const [writes, reads] = [hold('PATCH'), hold('GET')]
    queryClient.refetchQueries()
    await vi.waitUntil(() => reads[0], patience)
    edit('Saved', ' A')
    await vi.waitUntil(() => writes[0] && reads[0].aborted(), patience)
    expect(shown()).toBe(`${original} A`)
  })

  test('does not bring old data back over newer data', async () => {
    const { edit, hold, shown, queryClient, options } = await onScreen()
    const [writes] = [hold('PATCH'), hold('GET')]
    const done = edit('Saved', ' A')
    await vi.waitUntil(() => writes[0], patience)
    queryClient.setQueryData(options.queryKey, { title: 'Pushed' })
    writes[0].refuse()
    await done
    expect(shown()).toBe('Pushed')
  })

  test('changes plain lists and each page of an infinite one, and takes both back', async () => {
    const { client, edit, hold, queryClient } = await onScreen()
    const plain = client.queryOptions('get', 'listTasks')
    const infinite = client.infiniteQueryOptions('get', 'listTasks', {
      query: { limit: 1 },
      getNextPageParam: (page) => page.nextCursor,
    })
    await Promise.all([queryClient.prefetchQuery(plain), queryClient.prefetchInfiniteQuery({ ...infinite, pages: 2 })])
    const totals = () =>
      [queryClient.getQueryData(plain.queryKey), ...queryClient.getQueryData(infinite.queryKey).pages].map(
        ({ total }) => total,
      )
    const writes = hold('PATCH')
    const done = edit('Saved', '', {
      optimistic: (_, update) =>
        update(client.queryFilter('get', 'listTasks'), (page) => ({ ...page, total: page.total + 1 })),
    })
    await vi.waitUntil(() => writes[0], patience)
    expect(totals()).toEqual([13, 13, 13])
    writes[0].refuse()
    await done
    expect(totals()).toEqual([12, 12, 12])
  })

  test('is taken back, with nothing sent, if the function that makes it throws', async () => {
    const { edit, shown, server } = await onScreen()
    const optimistic = (_, update) => {
      update('getTask', (task) => ({ ...task, title: 'Half done' }))
      update('getTask', () => JSON.parse('oops'))
    }
    expect(await edit('Saved', '', { optimistic })).toBeInstanceOf(SyntaxError)
    expect([shown(), server.requests.includes('PATCH /tasks/12')]).toEqual([original, false])
  })

  test("keeps the user's own callbacks and their result", async () => {
    const onSettled = vi.fn()
    await (await onScreen()).edit('Saved', ' A', { onMutate: () => 'mine', onSettled })
    expect(onSettled.mock.calls).toMatchObject([[{ title: 'Saved' }, null, { params }, 'mine', {}]])
  })
})
