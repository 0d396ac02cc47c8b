import { api, computedCall, shown } from './api-client'
import { BrowserCalls } from './browser-calls'

export default async function Page() {
  return (
    <>
      <output id="server">{await api.get('listTasks', { cache: 'no-store' }).then(shown)}</output>
      <output id="serverComputed">{await computedCall()}</output>
      <BrowserCalls />
    </>
  )
}
