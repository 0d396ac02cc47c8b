import { api, computedCall, shown } from '../api-client'
import { BrowserCalls } from '../browser-calls'
import type { Route } from './+types/home'

export async function loader() {
  return { named: await api.get('listTasks').then(shown), computed: await computedCall() }
}

export default function Home({ loaderData }: Route.ComponentProps) {
  return (
    <>
      <output id="server">{loaderData.named}</output>
      <output id="serverComputed">{loaderData.computed}</output>
      <BrowserCalls />
    </>
  )
}
