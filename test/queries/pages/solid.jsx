import { QueryClient, QueryClientProvider, useInfiniteQuery, useMutation, useQuery } from '@tanstack/solid-query'
import { createStore } from 'solid-js/store'
import { render } from 'solid-js/web'
import { client } from './client.js'

function Tasks() {
  const [query, setQuery] = createStore({ search: '' })
  const found = useQuery(() => client.queryOptions('get', 'listTasks', { query }))
  const list = useInfiniteQuery(() =>
    client.infiniteQueryOptions('get', 'listTasks', {
      query: { ...query, limit: 1 },
      getNextPageParam: (page) => page.nextCursor,
    }),
  )
  const create = useMutation(() => client.mutationOptions('post', 'createTask', { invalidates: ['listTasks'] }))
  return (
    <>
      <input onInput={(event) => setQuery('search', event.target.value)} />
      <button type="button" onClick={() => create.mutate({ body: { title: query.search } })}>
        Add
      </button>
      <button type="button" onClick={() => list.fetchNextPage()}>
        More
      </button>
      <p id="found">{found.data?.items.map((task) => task.title).join()}</p>
      <p id="pages">{list.data?.pages.map((page) => page.total).join()}</p>
    </>
  )
}

const queryClient = new QueryClient()
render(
  () => (
    <QueryClientProvider client={queryClient}>
      <Tasks />
    </QueryClientProvider>
  ),
  document.querySelector('main'),
)
