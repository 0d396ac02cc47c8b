import { createApi, errorMessage } from '@specwire/fetch'

const api = createApi()
const list = document.body.appendChild(document.createElement('ul'))

const result = await api.get('listTasks', { query: { limit: 5 } })
if (result.ok) {
  for (const task of result.data.items) list.appendChild(document.createElement('li')).textContent = task.title
} else {
  list.replaceWith(errorMessage(result))
}
