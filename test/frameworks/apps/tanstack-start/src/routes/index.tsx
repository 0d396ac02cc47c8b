import { createFileRoute } from '@tanstack/react-router'
import { createServerFn } from '@tanstack/react-start'
import { api, computedCall, shown } from '../api-client'
import { BrowserCalls } from '../browser-calls'

const callNamed = createServerFn().handler(() => api.get('listTasks').then(shown))
const callComputed = createServerFn().handler(() => computedCall())

export const Route = createFileRoute('/')({
  loader: () => Promise.all([callNamed(), callComputed()]),
  component: Home,
})

function Home() {
  const [named, computed] = Route.useLoaderData()
  return (
    <>
      <output id="server">{named}</output>
      <output id="serverComputed">{computed}</output>
      <BrowserCalls />
    </>
  )
}
