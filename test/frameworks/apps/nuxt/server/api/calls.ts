import { api as sharedApi } from '#shared/api-client'
import { tasksThrough } from '#shared/calls'
import { api, computedCall, shown } from '../api-client'

export default defineEventHandler(async () => ({
  nitro: await api.get('listTasks').then(shown),
  nitroComputed: await computedCall(),
  sharedInNitro: await tasksThrough(sharedApi),
}))
