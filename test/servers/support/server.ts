import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { expect, test, vi } from 'vitest'
import type { Routes } from '../../../packages/fetch/src/index.ts'
import { outsideEnv, publishedBefore } from '../../../scripts/outside.mjs'
import { freePort, startNode, startProgram } from '../../support/process.ts'
import { scratchDir } from '../../support/scratch.ts'
import { compile } from '../../support/typescript.ts'

const fromCheckout = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url))

export const npmInstall = `npm install --before ${publishedBefore} --ignore-scripts --no-audit --no-fund --prefer-offline`

interface Backend {
  /** Its folder in apps/, and the name of its check. */
  app: string
  /** Shell commands that run first. */
  prepare?: string[]
  /** A shell command that listens on 127.0.0.1, at $PORT. */
  start: string
  /** Where it serves its document. */
  document: string
  options?: object
}

interface Report {
  code: number
  findings: { rule: string; message: string }[]
  results: { operation: string; outcome: string; status?: number; reasons: string[]; anonymous?: { verdict: string } }[]
}

/** Starts a backend outside the checkout for the rest of the test file, and generates from the document that it serves. */
export async function startServer({ app, prepare = [], start, document, options }: Backend) {
  const home = scratchDir()
  cpSync(fromCheckout(`test/servers/apps/${app}`), home, { recursive: true })
  const port = await freePort()
  const shell = (command: string) => startProgram(home, ['sh', '-c', command], outsideEnv, { PORT: String(port) })
  for (const command of prepare) {
    const { code, output } = await shell(command).exited
    if (code !== 0) throw new Error(`\`${command}\` failed:\n${output}`)
  }

  const baseUrl = `http://127.0.0.1:${port}`
  const server = shell(start)
  const ended = server.exited.then(({ output }) => Promise.reject(new Error(`\`${start}\` ended:\n${output}`)))
  await Promise.race([vi.waitFor(() => fetch(baseUrl + document), { timeout: 60_000, interval: 100 }), ended])

  const config = { openapiFile: { path: baseUrl + document, name: app }, ...options }
  const project = scratchDir({ 'specwire.config.json': config })
  async function specwire(...args: string[]): Promise<Report> {
    const { code, output } = await startNode(project, [fromCheckout('packages/cli/dist/bin.js'), ...args, '--json'])
      .exited
    if (code === 2) throw new Error(`specwire ${args[0]} could not run:\n${output}`)
    return { code, ...JSON.parse(output.slice(output.search(/^\{/m))) }
  }
  await specwire('generate')
  const routes: Routes = (await import(pathToFileURL(join(project, 'df/routes.mjs')).href)).default

  // Vitest only strips types. Each check has a wrong call too, which shows that these are not `any`.
  test("these calls compile against the server's own document, with no cast", async () => {
    const check = fromCheckout(`test/servers/${app}.check.ts`)
    expect(readFileSync(check, 'utf8')).not.toMatch(/^[^'/\n]*( as \w|: any\b|<any>)|@ts-(ignore|nocheck)/m)
    const compilerOptions = {
      allowJs: true,
      skipLibCheck: true,
      types: ['node'],
      typeRoots: [fromCheckout('node_modules/@types')],
    }
    expect(await compile(project, { compilerOptions, files: [check] })).toEqual([])
  })

  return {
    baseUrl,
    routes,
    project,
    /** The messages of one rule of `specwire lint`. */
    async lint(...rules: string[]) {
      const { findings } = await specwire('lint')
      return findings.filter(({ rule }) => rules.includes(rule)).map(({ message }) => message)
    },
    /** The results of `specwire verify`, by operation. */
    async verify(...flags: string[]) {
      const { results } = await specwire('verify', baseUrl, ...flags)
      return Object.fromEntries(results.map((result) => [result.operation, result]))
    },
  }
}
