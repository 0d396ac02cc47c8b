import { configFileNames, formatWarnings, loadApi, printable } from '@specwire/generator'
import { type MockServer, type ServeOptions, serve } from '@specwire/mock/server'
import { createFileWatcher } from '@specwire/unplugin/file-watcher'
import { type ExitCode, fine, UsageError } from '../../exit.ts'
import { projectOptions, sourceNamed } from '../../project.ts'
import { count, type Terminal } from '../../terminal.ts'
import { faultsOf } from './fault-flags.ts'

export interface MockFlags {
  port: number
  host: string
  maxBody: number
  seed?: number
  state?: boolean
  latency?: string
  fault?: string[]
  origin?: string[]
}

/** Saves closer together than this many milliseconds make one reload. */
const quietTime = 50

/** The query is left out, since it may hold a key. */
function logLine(terminal: Terminal): ServeOptions['onCall'] {
  return ({ method, url, status, operation, fault, refusal }, ms) => {
    const colour = status === undefined || status >= 500 ? 'red' : status >= 400 ? 'yellow' : 'green'
    const path = url.replace(/^\w+:\/\/[^/]*|\?.*/g, '')
    const notes = [operation, `${Math.round(ms)} ms`, fault && `fault: ${fault}`, refusal].filter(Boolean).join('  ')
    terminal.print(`${terminal.paint(colour, String(status ?? '---'))} ${printable(`${method} ${path}  ${notes}`)}`)
  }
}

async function listen({ port, host, maxBody, origin = [] }: MockFlags, terminal: Terminal): Promise<MockServer> {
  const origins = origin.map((url) => {
    if (/^https?:\/\//.test(url) && URL.canParse(url)) return new URL(url).origin
    throw new UsageError(`--origin ${url} is no origin. Write it as http://host:port.`)
  })
  // Node takes an empty host for every address.
  if (host === '') throw new UsageError('--host is empty. Give an address, such as 0.0.0.0 for all of them.')
  return serve({ port, host, origins, maxBodyBytes: maxBody, onCall: logLine(terminal) }).catch((error) => {
    const advice = error.code === 'EADDRINUSE' ? 'It is in use. Choose another with --port.' : `${error.message}.`
    throw new UsageError(`Cannot listen on ${host} port ${port}. ${advice}`)
  })
}

export async function mock(word: string | undefined, flags: MockFlags, terminal: Terminal): Promise<ExitCode> {
  const interrupted = terminal.interrupted()
  const flagged = faultsOf(flags)
  const server = await listen(flags, terminal)
  let timer: NodeJS.Timeout | undefined
  let polling: number | undefined
  let reloads = Promise.resolve()
  let loaded = ''
  let closed = false

  const watcher = createFileWatcher({
    root: terminal.cwd,
    isWanted: (name) => configFileNames.includes(name),
    persistent: true,
    onChange: () => schedule(quietTime),
    onError: (cause) => terminal.warn(`Changes to the document may be missed, because watching failed: ${cause}`),
  })

  /** Gives the line that says what is served, or nothing where that is what it was. */
  async function load(): Promise<string | undefined> {
    const readAt = Date.now()
    const options = await projectOptions(terminal, [])
    const source = sourceNamed(word, options)
    const { api, document, inputs, warnings } = await loadApi(source, options)
    const configured = typeof options.mock === 'object' ? options.mock : {}
    const settings = {
      ...configured,
      seed: flags.seed ?? configured.seed,
      state: flags.state ?? configured.state,
      faults: flagged.length > 0 ? flagged : configured.faults,
    }
    polling = source.remote ? source.poll : undefined
    await watcher.follow(inputs, readAt)
    // A reload starts the faults' counts again, so a save that changes nothing must not be one.
    const state = JSON.stringify([document, settings, api.operations.map(({ name }) => name)])
    if (state === loaded) return undefined
    server.load([api], settings)
    loaded = state
    for (const line of formatWarnings(warnings)) terminal.warn(line)
    return `${count(api.operations.length, 'operation')} of ${printable(source.name)}`
  }

  async function reload(): Promise<void> {
    try {
      const served = await load()
      if (served) terminal.print(`Reloaded ${served}.`)
    } catch (error) {
      terminal.error(
        `${printable(error instanceof Error ? error.message : String(error))} The last good document stays in use.`,
      )
    }
    if (polling) schedule(polling)
  }

  function schedule(delay: number): void {
    clearTimeout(timer)
    if (closed) return
    timer = setTimeout(() => {
      reloads = reloads.then(reload)
    }, delay)
  }

  try {
    const first = load()
    reloads = first.then(
      () => {},
      () => {},
    )
    terminal.print(`Serving ${await first} at ${terminal.paint('cyan', server.origin)}`)
    if (polling) schedule(polling)
    await interrupted
    return fine
  } finally {
    closed = true
    clearTimeout(timer)
    await reloads
    await Promise.all([watcher.close(), server.close()])
  }
}
