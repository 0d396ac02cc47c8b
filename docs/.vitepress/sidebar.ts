import type { DefaultTheme } from 'vitepress'

/** A group of the sidebar, from each page's file name to its label. */
function group(text: string, pages: Record<string, string>): DefaultTheme.SidebarItem {
  return { text, items: Object.entries(pages).map(([name, label]) => ({ text: label, link: `/${name}` })) }
}

/** Every page but the home page, in the order in which a newcomer needs them. */
export const sidebar: DefaultTheme.SidebarItem[] = [
  group('Start', {
    'getting-started': 'Getting started',
  }),
  group('Frameworks', {
    frameworks: 'Frameworks',
    plugins: 'Bundler plugins',
    setups: 'Without a plugin',
  }),
  group('Backends', {
    backends: 'Backends',
    documents: 'OpenAPI documents',
    infer: 'A document from traffic',
  }),
  group('Moving', {
    moving: 'From another tool',
    comparison: 'Comparison',
    upgrading: 'Upgrading',
  }),
  group('Guides', {
    client: 'The client',
    types: 'Types',
    requests: 'Requests',
    responses: 'Responses and streams',
    bodies: 'Camel case, Dates and bigints',
    pagination: 'Pagination and polling',
    queries: 'TanStack Query',
    swr: 'SWR',
    middleware: 'Middleware and retries',
    auth: 'Authentication',
    caching: 'Caching',
    offline: 'Offline writes',
    validation: 'Validation',
    mock: 'Mocking',
    server: 'Typed server handlers',
    webhooks: 'Webhooks',
    'api-reference': 'Browsing your API',
  }),
  group('Reference', {
    options: 'Options',
    cli: 'Command line',
    exports: 'Exports',
    errors: 'Errors',
    performance: 'Performance',
    contributing: 'Contributing',
  }),
]
