// The pages are also read on GitHub, so the site has to take their Markdown as GitHub does.
import type { MarkdownRenderer } from 'vitepress'

/** The anchor that GitHub gives a heading. */
export function slugify(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-')
}

/** Keeps Vue from evaluating `{{ }}` in text and in inline code. VitePress already guards code blocks. */
export function literalBraces(markdown: MarkdownRenderer): void {
  const { rules } = markdown.renderer
  for (const name of ['text', 'code_inline']) {
    const render = rules[name]
    if (!render) continue
    rules[name] = (...args) => {
      const html = render(...args)
      return html.includes('{{') ? `<span v-pre>${html}</span>` : html
    }
  }
}
