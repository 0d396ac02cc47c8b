import { printable } from '@specwire/generator'
import { type Logger, prefixed } from './report.ts'
import type { Session } from './session.ts'

/**
 * For a dev server: with the `mock` option, serves the session's documents on loopback until the session closes.
 * The app gets only that address, so one mock serves the browser, the server and the edge, and no bundle holds it.
 */
export async function withMock(session: Session, logger: Logger = prefixed()): Promise<Session> {
  const wasOn = Boolean(session.options.mock)
  let isOn = wasOn
  session.onRun(() => {
    if (Boolean(session.options.mock) === isOn) return
    isOn = !isOn
    if (isOn !== wasOn) logger.warn(`Restart the dev server to turn the mock ${isOn ? 'on' : 'off'}.`)
  })
  if (!wasOn) return session

  const { serve } = await import('@specwire/mock/server')
  const server = await serve({
    embedded: true,
    onCall: ({ refusal }) => refusal && logger.warn(printable(`The mock refused a call: ${refusal}`)),
  })
  let served = ''
  async function load(): Promise<void> {
    const { options, generation } = session
    if (!generation) return
    const apis = await generation.apis()
    const settings = typeof options.mock === 'object' ? options.mock : {}
    // An edited example changes no generated file. And a reload starts the faults' counts again, so a poll is none.
    const state = JSON.stringify([settings, apis], (_, value) => (value instanceof Map ? [...value] : value))
    if (state !== served) server.load(apis, settings)
    served = state
  }
  const close = async (): Promise<void> => void (await Promise.all([session.close(), server.close()]))

  await load().catch(async (error) => {
    await close()
    throw error
  })
  session.onRun(() => void load().catch((error) => logger.error(error.message)))
  logger.info('Calls are answered by the mock, and reach no backend.')
  return Object.create(session, { mockOrigin: { value: server.origin }, close: { value: close } })
}
