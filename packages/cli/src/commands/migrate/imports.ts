import { dirname, isAbsolute } from 'node:path'
import type { NodePath } from '@babel/traverse'
import { shownPath } from '../../project.ts'
import { lineBreakOf } from '../init/splice.ts'
import { quoted, remove, removeRange, semicolonOf } from './layout.ts'
import { createPlan, type Edit, type Import, type Plan, splice } from './plan.ts'
import { type Module, moduleOf, parseModule } from './source/module.ts'
import { child, children, endOf, indentAt, is, nameOf, startOf, stringOf } from './source/syntax.ts'

type Wanted = Plan['imports'][number]

const importsOf = ({ program }: Module): NodePath[] =>
  children(program, 'body').filter((statement) => is(statement, 'ImportDeclaration'))

const localOf = (specifier: NodePath): string => nameOf(child(specifier, 'local')) ?? ''

function specifierFor({ path }: Module, from: string): string {
  return isAbsolute(from) ? shownPath(dirname(path), from).replace(/^(?!\.\.\/)/, './') : from
}

/** Imports a name into the file of `at`, under another where the file has that one. Gives what to write. */
export function use(plan: Plan, at: NodePath, wanted: Import, preferred: string = wanted.name): string {
  const module = moduleOf(at)
  const present = importsOf(module)
    .filter((statement) => stringOf(child(statement, 'source')) === specifierFor(module, wanted.from))
    .flatMap((statement) => children(statement, 'specifiers'))
    .find((specifier) => (nameOf(child(specifier, 'imported')) ?? 'default') === wanted.name)
  if (present) return localOf(present)
  let local = preferred
  while (module.names.has(local)) local += local === preferred ? 'Specwire' : '_'
  plan.imports.push({ ...wanted, module, local })
  return local
}

function importLines(module: Module, wanted: Wanted[]): string[] {
  const distinct = [...new Map(wanted.map((each) => [each.local, each])).values()]
  const sources = [...new Set(distinct.map(({ from }) => from))].sort()
  return [...sources.filter((from) => !isAbsolute(from)), ...sources.filter(isAbsolute)].flatMap((from) => {
    const own = distinct.filter((each) => each.from === from).sort((a, b) => a.name.localeCompare(b.name, 'en'))
    const named = own.filter(({ name }) => name !== 'default')
    const areTypes = named.every(({ isType }) => isType)
    const list = named.map(
      ({ name, local, isType }) =>
        `${isType && !areTypes ? 'type ' : ''}${name}${name === local ? '' : ` as ${local}`}`,
    )
    return [
      ...own.filter(({ name }) => name === 'default').map(({ local }) => local),
      ...(list.length > 0 ? [`${areTypes ? 'type ' : ''}{ ${list.join(', ')} }`] : []),
    ].map((clause) => `import ${clause} from ${quoted(module, specifierFor(module, from))}${semicolonOf(module)}`)
  })
}

const isUsed = ({ program, markup }: Module, name: string): boolean =>
  program.scope.getBinding(name)?.referenced === true || markup.includes(name)

function removeSpecifiers(plan: Plan, statement: NodePath, unused: NodePath[]): void {
  const all = children(statement, 'specifiers')
  const kept = all.filter((each) => !unused.includes(each))
  const last = kept.at(-1)
  const named = all.filter((each) => is(each, 'ImportSpecifier'))
  for (const each of unused) if (last && startOf(each) < startOf(last)) remove(plan, each)
  const end = endOf(all.at(-1) ?? statement)
  if (!last || endOf(last) === end) return
  const losesBraces = named.length > 0 && !named.includes(last)
  splice(plan, statement, endOf(last), losesBraces ? moduleOf(statement).text.indexOf('}', end) + 1 : end, '')
}

/** The edits that give a file's new text the imports that it needs, and remove those whose last use has gone. */
export function importEdits(before: Module, text: string, wanted: Wanted[]): Edit[] {
  const module = parseModule(before.path, text)
  const plan = createPlan()
  const statements = importsOf(module)
  const emptied = statements.filter((statement) => {
    const all = children(statement, 'specifiers')
    const unused = all.filter((each) => isUsed(before, localOf(each)) && !isUsed(module, localOf(each)))
    if (unused.length < all.length) removeSpecifiers(plan, statement, unused)
    return unused.length > 0 && unused.length === all.length
  })
  // The app's own modules come last, so that all others load in the order that they had.
  const last = statements.findLast((statement) => !emptied.includes(statement))
  const late = last ? wanted.filter(({ isOwn }) => isOwn) : []
  if (last && late.length > 0) {
    const gap = lineBreakOf(text) + indentAt(text, startOf(last))
    const comment = /^[ \t]*\/\/.*/.exec(text.slice(endOf(last)))?.[0] ?? ''
    const end = endOf(last) + comment.length
    splice(plan, last, end, end, gap + importLines(module, late).join(gap))
  }
  const lines = importLines(
    module,
    wanted.filter((each) => !late.includes(each)),
  )
  const anchor = emptied[0] ?? statements[0] ?? children(module.program, 'body')[0]
  if (anchor && lines.length > 0) {
    const gap = lineBreakOf(text) + indentAt(text, startOf(anchor))
    const replaced = emptied.shift()
    const end = replaced ? endOf(replaced) : startOf(anchor)
    splice(plan, anchor, startOf(anchor), end, lines.join(gap) + (replaced ? '' : gap))
  }
  for (const statement of emptied) {
    // One that stands between empty lines takes one of them along.
    const isAlone =
      /\n\r?\n$/.test(text.slice(0, startOf(statement))) && /^\r?\n\r?\n/.test(text.slice(endOf(statement)))
    removeRange(plan, statement, startOf(statement), endOf(statement) + (isAlone ? lineBreakOf(text).length : 0))
  }
  return plan.edits
}
