import { onTestFinished } from 'vitest'
import { main } from '../src/main.ts'

/** Starts the command in this process. One that keeps running is interrupted by `stop`, or after the test. */
export function start(cwd, args, { isTTY = false, env = {}, stdin } = {}) {
  const output = { stdout: '', stderr: '' }
  const stream = (name) => ({
    isTTY,
    write(text) {
      output[name] += text
    },
  })
  let interrupt = () => {}
  const interrupted = new Promise((resolve) => {
    interrupt = resolve
  })
  const host = { cwd, env, stdin, stdout: stream('stdout'), stderr: stream('stderr'), interrupted: () => interrupted }
  const exited = main(args, host).then((code) => ({ code, ...output }))
  const stop = () => {
    interrupt()
    return exited
  }
  onTestFinished(stop)
  return { output, exited, stop }
}

export const run = (cwd, ...args) => start(cwd, args).exited

export async function runJson(cwd, ...args) {
  const { code, stdout } = await run(cwd, ...args, '--json')
  return { code, ...JSON.parse(stdout) }
}

export const patience = { timeout: 30_000, interval: 25 }
