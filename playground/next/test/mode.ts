import { expect } from 'vitest'
import type { BundlerMode } from '../../../test/support/bundler-mode.ts'
import { patience } from '../../../test/support/playground.ts'

const next = 'next/dist/bin/next'

export const nextMode = (flag: string): BundlerMode => ({
  app: 'next',
  entry: 'app/providers.tsx',
  dev: `${next} dev ${flag} --hostname 127.0.0.1`,
  build: `${next} build ${flag}`,
  start: `${next} start --hostname 127.0.0.1`,
  output: '.next/static',
  // The types are checked in a test of their own, with the quicker compiler.
  config: [
    'next.config.ts',
    'reactStrictMode',
    'productionBrowserSourceMaps: true, typescript: { ignoreBuildErrors: true }, reactStrictMode',
  ],
  overlay: (page) =>
    page.evaluate(
      () =>
        document.querySelector('nextjs-portal')?.shadowRoot.querySelector('[data-nextjs-dialog]')?.textContent ?? '',
    ),

  async also(page, url, { api }, built) {
    const fromBrowser: string[] = []
    page.on('request', (request) => request.url().startsWith(`${api.url}/tasks`) && fromBrowser.push(request.method()))
    await page.context().addCookies([{ name: 'session', value: 'very-secret', url }])
    const cookies: unknown[] = []
    api.intercept = (request) => cookies.push(request.headers.cookie)
    const html = await (await page.goto(url)).text()
    expect(cookies).toContain('session=very-secret')
    expect(html).toContain('<li>Write the release notes</li>')
    // In dev, React sends the values that a Server Component awaited along, for its tools.
    if (built) expect(html).not.toContain('very-secret')
    expect(await page.getByRole('heading').textContent()).toBe('Hello, Web team')

    // A click that works shows that the page has hydrated. The first call from the browser is that click's.
    await expect
      .poll(async () => {
        if (fromBrowser.length === 0) await page.getByText('Add a task').click()
        return page.getByText('Added from Next').count()
      }, patience)
      .toBeGreaterThan(0)
    expect(fromBrowser[0]).toBe('POST')

    expect((await (await fetch(`${url}/node`)).json()).title).toBe('Choose a name')
    expect((await (await fetch(`${url}/edge`)).json()).title).toBe('Set up the repository')
    expect(await (await fetch(`${url}/users`)).text()).toContain('Design team, Platform team, Web team')

    let failures = 2
    api.intercept = (request, response) =>
      request.url === '/users/platform' && failures-- > 0 && response.writeHead(503).end()
    expect(await (await fetch(`${url}/retried`)).text()).toContain('<h1>Platform team</h1>')
    api.intercept = undefined
  },
})
