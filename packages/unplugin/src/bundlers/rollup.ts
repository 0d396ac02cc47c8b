import type { Options } from '@specwire/generator'
import type { Plugin } from 'vite'
import type { Session } from '../session/session.ts'
import { startWithOutput } from '../session/start.ts'
import { pollingOf } from './polling.ts'
import { createDelivery } from './rollup-delivery.ts'

/** Rollup's and Rolldown's plugin. */
export function rollupPlugin(inline: Options = {}): { name: string } {
  let session: Session
  let started: Promise<Session> | undefined
  const delivery = createDelivery({ session: () => session, order: 'post' })
  const plugin: Plugin = {
    name: 'specwire',
    ...delivery.hooks,
    async options({ cwd = process.cwd(), ...rest }) {
      const { watchMode } = this.meta
      if (!watchMode) started = undefined
      started ??= startWithOutput(inline, cwd, watchMode && pollingOf.rollup(Object(rest).watch))
      session = await started
      if (!watchMode) delivery.narrow(session, this.meta)
    },
    async closeWatcher() {
      await (await started)?.close()
      started = undefined
    },
  }
  return plugin
}

/** For a framework that starts and closes the session itself, and runs Rollup or Rolldown beside its bundler. */
export function rollupSessionPlugin(session: Session): { name: string } {
  return { name: 'specwire', ...createDelivery({ session: () => session, order: 'post' }).hooks }
}
