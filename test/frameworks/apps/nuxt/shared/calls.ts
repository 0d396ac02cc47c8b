import { HttpError } from '@specwire/fetch'
import { type api, shown } from './api-client'

export const tasksThrough = (client: typeof api) => client.get('listTasks').then(shown)

export const isOurError = (error: unknown) => error instanceof HttpError
