import { defineConfig } from 'vitepress'
import llmsTxt from 'vitepress-plugin-llms'
import { literalBraces, slugify } from './github-markdown.ts'
import { home } from './home.ts'
import { sidebar } from './sidebar.ts'
import { tableLabels } from './table-labels.ts'

const title = 'Specwire'
const description = 'Types and a typed fetch client from an OpenAPI document, kept up to date by your bundler'

export default defineConfig({
  title,
  description,
  // An empty icon, so that a browser does not ask for one.
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    anchor: { slugify },
    // Braces at the end of a cell, as in `/tasks/{id}`, are text and no attributes.
    attrs: { disable: true },
    config: (markdown) => markdown.use(literalBraces).use(tableLabels),
  },
  themeConfig: {
    nav: [
      { text: 'Get started', link: '/getting-started' },
      { text: 'Guides', link: '/client' },
      { text: 'Reference', link: '/options' },
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true } },
  },
  transformPageData: ({ relativePath }) => (relativePath === 'index.md' ? { frontmatter: home } : undefined),
  vite: {
    // Stripping HTML would take `<clone>` and type arguments with it.
    plugins: [llmsTxt({ title, description, stripHTML: false, injectLLMHint: false })],
  },
})
