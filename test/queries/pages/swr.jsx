import { createApi } from '@specwire/fetch'
import { createSwrClient } from '@specwire/swr'
import { useState } from 'react'
import { createRoot } from 'react-dom/client'

const client = createSwrClient(createApi(import.meta.env.BOARD_URL))

function Tasks() {
  const [search, setSearch] = useState('')
  const found = client.useQuery('get', 'listTasks', { query: { search } })
  const list = client.useInfinite('get', 'listTasks', (_, last) =>
    last && !last.nextCursor ? null : { query: { search, limit: 1, cursor: last?.nextCursor } },
  )
  const create = client.useMutation('post', 'createTask', { invalidates: ['listTasks'] })
  return (
    <>
      <input onChange={(event) => setSearch(event.target.value)} />
      <button type="button" onClick={() => create.trigger({ body: { title: search } })}>
        Add
      </button>
      <button type="button" onClick={() => list.setSize(list.size + 1)}>
        More
      </button>
      <p id="found">{found.data?.items.map((task) => task.title).join()}</p>
      <p id="pages">{list.data?.map((page) => page.total).join()}</p>
    </>
  )
}

createRoot(document.querySelector('main')).render(<Tasks />)
