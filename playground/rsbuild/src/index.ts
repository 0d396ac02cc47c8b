import { createApi, unwrap } from '@specwire/fetch'

const api = createApi()

const { items } = unwrap(await api.get('listTasks', { query: { status: 'todo' } }))
const rows = items.map(({ title }) => Object.assign(document.createElement('li'), { textContent: title }))
const list = document.createElement('ul')
list.append(...rows)
document.body.append(list)
