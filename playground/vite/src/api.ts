import { type ApiObject, createApi } from '@specwire/fetch'
import { offlineQueue, uploadProgress } from '@specwire/fetch/middleware'
import { createQueryClient } from '@specwire/react-query'

export const outbox = offlineQueue()
// Without a base URL, calls go to the document's first server.
export const api = createApi({ baseUrl: import.meta.env.VITE_API_URL, middleware: [outbox, uploadProgress()] })
export const client = createQueryClient(api)

export type Task = ApiObject['Task']
export type TaskStatus = ApiObject['TaskStatus']

export const statusNames: Record<TaskStatus, string> = { todo: 'To do', doing: 'Doing', done: 'Done' }
export const statuses = Object.keys(statusNames) as TaskStatus[]
