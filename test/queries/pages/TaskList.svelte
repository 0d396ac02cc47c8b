<script>
import {
  createInfiniteQuery,
  createMutation,
  createQuery,
  QueryClient,
  setQueryClientContext,
} from '@tanstack/svelte-query'
import { client } from './client.js'

setQueryClientContext(new QueryClient())

const query = $state({ search: '' })
const found = createQuery(() => client.queryOptions('get', 'listTasks', { query }))
const list = createInfiniteQuery(() =>
  client.infiniteQueryOptions('get', 'listTasks', {
    query: { ...query, limit: 1 },
    getNextPageParam: (page) => page.nextCursor,
  }),
)
const create = createMutation(() => client.mutationOptions('post', 'createTask', { invalidates: ['listTasks'] }))
</script>

<input bind:value={query.search}>
<button type="button" onclick={() => create.mutate({ body: { title: query.search } })}>Add</button>
<button type="button" onclick={() => list.fetchNextPage()}>More</button>
<p id="found">{found.data?.items.map((task) => task.title).join()}</p>
<p id="pages">{list.data?.pages.map((page) => page.total).join()}</p>
