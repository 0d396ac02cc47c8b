import { execFile } from 'node:child_process'
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { checkout, publicPackages } from '../../scripts/public-packages.mjs'
import { type Files, scratchDir, writeFiles } from '../support/scratch.ts'

export const document = readFileSync(join(checkout, 'openapi.json'), 'utf8')

/** The code blocks under a heading of docs/setups.md, so that what is tested is what people copy. */
export function documented(heading: string) {
  const sections = readFileSync(join(checkout, 'docs/setups.md'), 'utf8').split(/^## /m)
  const section = sections.find((text) => text.startsWith(`${heading}\n`)) ?? ''
  return [...section.matchAll(/^```\w*\n(.*?)^```/gms)].map(([, code]) => code)
}

export function link(target: string, path: string) {
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(realpathSync(target), path, 'junction')
}

const homes = ['test/setups', '.', 'playground/vite'].map((folder) => join(checkout, folder, 'node_modules'))

/** A project with the client as it is published, and links to the tools that it names. */
export function project(files: Files, tools: string[] = []) {
  const dir = scratchDir(files)
  const client = publicPackages().find(({ folder }) => folder === 'fetch')
  const installed = join(dir, 'node_modules/@specwire/fetch')
  cpSync(join(client.dir, 'dist'), join(installed, 'dist'), { recursive: true })
  writeFiles(installed, { 'package.json': client.manifest })
  for (const name of tools)
    link(homes.map((home) => join(home, name)).find(existsSync), join(dir, 'node_modules', name))
  return dir
}

const commands = scratchDir({ specwire: `#!/bin/sh\nexec node "${checkout}packages/cli/dist/bin.js" "$@"\n` })
chmodSync(join(commands, 'specwire'), 0o755)

/** Runs a line as a package manager runs a script. */
export function shell(cwd: string, line: string) {
  const PATH = [commands, ...homes.map((home) => join(home, '.bin')), process.env.PATH].join(delimiter)
  return new Promise<{ code: unknown; output: string }>((resolve) => {
    execFile('sh', ['-c', line], { cwd, env: { PATH, NO_COLOR: '1' } }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, output: stdout + stderr }),
    )
  })
}

export const scriptOf = (dir: string, name: string) =>
  JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')).scripts[name]
