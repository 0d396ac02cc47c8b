/** The home page's front matter. It stands here so that index.md stays plain Markdown. */
export const home: Record<string, unknown> = {
  layout: 'home',
  hero: {
    name: 'Specwire',
    text: 'Typed API calls from your OpenAPI document',
    tagline: 'Save the document, and the types and the client follow. No generate step, and no SDK to commit.',
    actions: [
      { text: 'Get started', link: '/getting-started' },
      { text: 'Frameworks', link: '/frameworks', theme: 'alt' },
      { text: 'Move from another tool', link: '/moving', theme: 'alt' },
    ],
  },
}
