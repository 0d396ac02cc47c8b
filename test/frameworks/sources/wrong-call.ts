import { api } from './api-client'

export const wrongCall = () => api.get('listTasks', { query: { noSuchParameter: 1 } })
