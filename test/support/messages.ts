import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { checkout, publicPackages } from '../../scripts/public-packages.mjs'

/** The text of a string, a template or a sum of them, with `…` for each value. */
function textOf(node: ts.Node): string | undefined {
  if (ts.isStringLiteralLike(node)) return node.text
  if (ts.isTemplateExpression(node) || ts.isTemplateLiteralTypeNode(node))
    return [node.head, ...node.templateSpans.map((span) => span.literal)].map(({ text }) => text).join('…')
  if (!isSum(node)) return undefined
  const parts = [node.left, node.right].map(textOf)
  return parts.some(Boolean) ? parts.map((part) => part ?? '…').join('') : undefined
}

const isSum = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken

/** Whether it is thrown, or given to an error's constructor or to the console. */
function isRaised(node: ts.Node) {
  const raises = (each: ts.Node) =>
    ts.isThrowStatement(each) ||
    ((ts.isNewExpression(each) || ts.isCallExpression(each)) &&
      /Error$|^super$|^console\./.test(each.expression.getText()))
  return Boolean(ts.findAncestor(node, (each) => (ts.isBlock(each) ? 'quit' : raises(each))))
}

/** Without what differs between a message in the source and on a page. Values side by side count as one. */
export const plain = (text: string) =>
  text
    .replace(/[`\\]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/…( ?…)+/g, '…')
    .trim()

/**
 * Each text in the published source. A message is one of three words or more that is raised, or that is a line of
 * prose with a full stop, wherever it stands.
 */
export function sourceTexts() {
  const texts: { file: string; text: string; isMessage: boolean }[] = []
  for (const { folder } of publicPackages()) {
    const dir = join('packages', folder, 'src')
    for (const name of readdirSync(join(checkout, dir), { recursive: true, encoding: 'utf8' })) {
      if (!name.endsWith('.ts')) continue
      const file = join(dir, name)
      const visit = (node: ts.Node) => {
        const text = textOf(node)?.trim()
        if (text && !(isSum(node.parent) && textOf(node.parent))) {
          const hasWords = (text.match(/(?<!\S)[a-z]+[.,:]?(?!\S)/gi) ?? []).length >= 3
          const isProse = /\.…*($| [A-Z…])/.test(text) && !/\n|^\/[/*]|=>/.test(text)
          texts.push({ file, text: plain(text), isMessage: hasWords && (isProse || isRaised(node)) })
        }
        ts.forEachChild(node, visit)
      }
      visit(ts.createSourceFile(file, readFileSync(join(checkout, file), 'utf8'), ts.ScriptTarget.Latest, true))
    }
  }
  return texts
}
