import { api, computedCall, shown } from '../api-client'

export async function load() {
  return { named: await api.get('listTasks').then(shown), computed: await computedCall() }
}
