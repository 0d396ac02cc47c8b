import { symlinkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, onTestFailed, onTestFinished, vi } from 'vitest'
import { nodeBinary } from '../../../packages/bench/src/node-binary.ts'
import { outsideEnv } from '../../../scripts/outside.mjs'
import { freePort, startProgram } from '../../support/process.ts'
import { scratchDir } from '../../support/scratch.ts'

/** Long enough for a framework's first compile on a busy machine. */
export const patience = { timeout: 180_000, interval: 200 }

/** Runs commands in `dir`, with `bins` ahead of the rest of PATH. */
function createShell(dir: string, bins: string[]) {
  const env = { ...outsideEnv, PATH: [...bins, outsideEnv.PATH].join(delimiter) }
  const start = (command: string, extra = {}) => startProgram(dir, ['sh', '-c', command], env, extra)

  return {
    /** Gives the exit code and the output. */
    attempt: (command: string) => start(command).exited,
    /** Gives the output of a command that has to succeed. */
    async run(command: string) {
      const { code, output } = await start(command).exited
      expect(code, `\`${command}\` failed:\n${output}`).toBe(0)
      return output
    },
    /** Starts a server for the rest of the test, and waits until it answers. */
    async serve(command: string) {
      const port = await freePort()
      const url = `http://127.0.0.1:${port}`
      const server = start(command, { HOST: '127.0.0.1', PORT: String(port) })
      onTestFinished(server.stop)
      onTestFailed(() => console.log(`\`${command}\` printed:\n${server.output()}`))
      const ended = server.exited.then(({ code }) => Promise.reject(new Error(`\`${command}\` ended with ${code}.`)))
      // Nuxt answers 503 until it is ready.
      const answered = vi.waitFor(async () => expect((await fetch(url)).status).not.toBe(503), patience)
      await Promise.race([answered, ended])
      return { url, output: server.output }
    },
  }
}

/** A shell in `dir` whose `node` has this version. Default: the one on PATH. */
export async function shellIn(dir: string, node?: string) {
  const bins = [join(dir, 'node_modules/.bin')]
  if (!node) return createShell(dir, bins)
  // Only `node` is lent, and not the npm beside it.
  const home = scratchDir()
  symlinkSync(nodeBinary(node), join(home, 'node'))
  const shell = createShell(dir, [...bins, home])
  expect(await shell.run('node --version')).toBe(`v${node}\n`)
  return shell
}
