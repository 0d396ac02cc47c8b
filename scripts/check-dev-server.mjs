import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { chromium } from 'playwright-core'

const attempts = 60

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts a dev server in `dir`. Its page has to show the route's URL, and then the URL of an edit to the document. */
export async function checkDevServer(dir, command, env, executablePath) {
  const port = await freePort()
  const server = spawn(`${command} --port ${port}`, { cwd: dir, env, shell: true, detached: true })
  let output = ''
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (chunk) => {
      output += chunk
    })
  const browser = await chromium.launch({
    executablePath,
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  })
  const page = await browser.newPage()
  page.on('pageerror', (error) => {
    output += `\n${error}`
  })

  async function shows(text) {
    for (let attempt = 0; attempt < attempts; attempt++) {
      const shown = await page
        .goto(`http://127.0.0.1:${port}`)
        .then(() => page.getByText(text).waitFor({ timeout: 2000 }))
        .then(
          () => true,
          () => false,
        )
      if (shown) return
      await setTimeout(250)
    }
    throw new Error(`\`${command}\` in ${dir} never showed ${text}:\n${output}`)
  }

  const file = join(dir, 'openapi.json')
  const document = readFileSync(file, 'utf8')
  try {
    await shows('1/tasks?assignee_id=web')
    writeFileSync(file, document.replace('"/tasks"', '"/v2/tasks"'))
    await shows('/v2/tasks?assignee_id=web')
  } finally {
    process.kill(-server.pid, 'SIGKILL')
    await Promise.all([once(server, 'close'), browser.close()])
    writeFileSync(file, document)
  }
}
