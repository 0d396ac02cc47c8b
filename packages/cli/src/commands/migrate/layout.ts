// Edits of lists and objects that leave their layout and comments as they are.
import type { NodePath } from '@babel/traverse'
import { lineBreakOf } from '../init/splice.ts'
import { type Plan, replace, splice } from './plan.ts'
import { type Module, moduleOf } from './source/module.ts'
import { child, children, endOf, indentAt, is, isShorthand, startOf, textOf } from './source/syntax.ts'

const firstImport = (module: Module): NodePath | undefined =>
  children(module.program, 'body').find((statement) => is(statement, 'ImportDeclaration'))

/** A string, in the quotes of the file's imports. */
export function quoted(module: Module, text: string): string {
  const source = child(firstImport(module), 'source')
  const json = JSON.stringify(text)
  return source && textOf(source).startsWith('"') ? json : `'${json.slice(1, -1).replaceAll("'", "\\'")}'`
}

export function semicolonOf(module: Module): string {
  const statement = firstImport(module)
  return statement && textOf(statement).endsWith(';') ? ';' : ''
}

const lengthOf = (pattern: RegExp, text: string): number => pattern.exec(text)?.[0].length ?? 0

/** The white space to put between a member and a new neighbour. */
export function gapBefore(member: NodePath): string {
  const { text } = moduleOf(member)
  const indent = indentAt(text, startOf(member))
  return text[startOf(member) - indent.length - 1] === '\n' ? lineBreakOf(text) + indent : ' '
}

export function prependMembers(plan: Plan, object: NodePath, members: string[]): void {
  if (members.length === 0) return
  const [first] = children(object, 'properties')
  const at = startOf(object) + 1
  if (first) splice(plan, object, at, at, members.map((member) => `${gapBefore(first)}${member},`).join(''))
  else splice(plan, object, at, at, ` ${members.join(', ')} `)
}

/** Removes a range with the comma after it, and its line where nothing else is on it. */
export function removeRange(plan: Plan, within: NodePath, start: number, end: number): void {
  const { text } = moduleOf(within)
  const indent = indentAt(text, start).length
  const after = end + lengthOf(/^(\s*,)?[ \t]*/, text.slice(end))
  const lineEnd = (text[start - indent - 1] ?? '\n') === '\n' ? lengthOf(/^\r?\n/, text.slice(after)) : 0
  splice(plan, within, lineEnd ? start - indent : start, after + lineEnd, '')
}

export const remove = (plan: Plan, path: NodePath): void => removeRange(plan, path, startOf(path), endOf(path))

/** Renames the key of a property, or the member that an expression reads. */
export function rename(plan: Plan, at: NodePath, name: string): void {
  const key = child(at, 'key') ?? child(at, 'property')
  if (!key) return
  if (isShorthand(at)) splice(plan, at, startOf(at), startOf(at), `${name}: `)
  else replace(plan, key, is(key, 'Identifier') ? name : quoted(moduleOf(at), name))
}

/** Moves the later lines of an object to the left. The white space of a template is its value, and stays. */
function dedent(plan: Plan, object: NodePath, start: number, end: number, width: number): void {
  const templates: NodePath[] = []
  object.traverse({ TemplateElement: (element) => void templates.push(element) })
  const lines = moduleOf(object).text.slice(start, end)
  for (const { index } of lines.matchAll(new RegExp(`(?<=\\n)[ \\t]{${width}}`, 'g'))) {
    const at = start + index
    if (!templates.some((each) => startOf(each) <= at && at <= endOf(each))) splice(plan, object, at, at + width, '')
  }
}

/** Puts the members of `object` in the place of the property that holds it. */
export function hoist(plan: Plan, property: NodePath, object: NodePath): void {
  const { text } = moduleOf(property)
  const last = children(object, 'properties').at(-1)
  if (!last) {
    remove(plan, property)
    return
  }
  const [open, close] = [startOf(object) + 1, endOf(object) - 1]
  const first = open + lengthOf(/^\s*/, text.slice(open, close))
  const [, parentheses = '', tail = ''] = /^((?:\s*\))*)(.*)$/s.exec(text.slice(endOf(last), close)) ?? []
  const lastEnd = endOf(last) + parentheses.length
  const hasComment = /[^\s,]/.test(tail)
  const width = indentAt(text, first).length - indentAt(text, startOf(property)).length

  splice(plan, property, startOf(property), first, '')
  if (width > 0) dedent(plan, object, first, hasComment ? lastEnd + tail.trimEnd().length : lastEnd, width)
  if (hasComment) {
    if (!/^\s*,/.test(tail)) splice(plan, property, lastEnd, lastEnd, ',')
    removeRange(plan, property, close, endOf(property))
  } else splice(plan, property, lastEnd, endOf(property), '')
}
