import type { MarkdownRenderer } from 'vitepress'

/** A table with a cell longer than this holds sentences, which a phone cannot show side by side. */
const longestShortCell = 40

/** Gives each cell its column's heading, and marks the tables that the style sheet stacks on a narrow screen. */
export function tableLabels(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('table-labels', ({ tokens }) => {
    let headings: string[] = []
    let column = 0
    let head = tokens[0]
    for (const [index, token] of tokens.entries()) {
      const text = tokens[index + 1]?.children?.map(({ content }) => content).join('') ?? ''
      if (token.type === 'thead_open') [head, headings] = [token, []]
      if (token.type === 'tr_open') column = 0
      if (token.type === 'th_open') headings.push(text)
      if (token.type !== 'td_open') continue
      token.attrSet('data-label', headings[column++] ?? '')
      // VitePress writes the table's own tag without its attributes, so the mark goes on the head.
      if (text.length > longestShortCell) head?.attrSet('class', 'stacks')
    }
  })
}
