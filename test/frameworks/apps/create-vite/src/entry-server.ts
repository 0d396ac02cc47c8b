import { api, computedCall, shown } from './api-client'

console.log(await api.get('listTasks').then(shown), await computedCall())
