import { readFileSync } from 'node:fs'
import { createApi } from '@specwire/fetch'
import { Component, createElement, StrictMode, Suspense } from 'react'
import { flushSync } from 'react-dom'
import { expect, onTestFinished } from 'vitest'
import { startBoard } from '../../../test/support/playground.ts'
import { generateProject } from '../../../test/support/project.ts'
import { window } from './window.ts'

// Both look for a window as they load.
const { createRoot } = await import('react-dom/client')
export const { SWRConfig } = await import('swr')
export const { createSwrClient } = await import('../src/index.ts')

const board = JSON.parse(readFileSync(new URL('../../../openapi.json', import.meta.url), 'utf8'))
export const { routes } = await generateProject(board)

export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 10 })

class Boundary extends Component {
  state = {}
  static getDerivedStateFromError = (error) => ({ error })
  render = () => this.state.error?.name ?? this.props.children
}

/** SWR notes which members a render reads, so all are read. */
function Probe({ useHooks, client, props, results }) {
  const hooks = Object.entries(useHooks(client, props))
  results.push(Object.fromEntries(hooks.map(([name, hook]) => [name, typeof hook === 'object' ? { ...hook } : hook])))
}

/** Renders hooks against a fresh task board, in a cache of their own. `useHooks` gives each result a name. */
export async function rendered(useHooks, { table = routes, props = undefined, config = {} } = {}) {
  const server = await startBoard()
  const api = createApi({ baseUrl: server.url, routes: table })
  const client = createSwrClient(api)
  const results = []
  const node = window.document.createElement('div')
  const root = createRoot(node, { onCaughtError() {} })
  const value = { provider: () => new Map(), shouldRetryOnError: false, ...config }
  function render(props) {
    const probe = createElement(Probe, { useHooks, client, props, results })
    const guarded = createElement(Boundary, null, createElement(Suspense, { fallback: 'waiting' }, probe))
    flushSync(() => root.render(createElement(SWRConfig, { value }, createElement(StrictMode, null, guarded))))
  }
  render(props)
  onTestFinished(() => root.unmount())
  return { server, api, client, results, node, render, last: () => results.at(-1) }
}
