// openapi-fetch sends any text as the path, so apps write values and a query into it. Specwire needs the document's path.
import type { NodePath } from '@babel/traverse'
import type { Api, Operation, Schema } from '@specwire/generator'
import { prependMembers, quoted } from '../layout.ts'
import { type Plan, replace, report, splice } from '../plan.ts'
import { moduleOf } from '../source/module.ts'
import { child, children, endOf, is, isCall, stringOf, textOf, uncast } from '../source/syntax.ts'
import { membersOf, named, sourcesOf } from '../source/values.ts'
import { isCastToNever } from './casts.ts'
import type { Context } from './context.ts'

/** Text as it is written, or an expression between two texts. */
type Piece = string | NodePath

export interface FilledUrl {
  operation: Operation
  /** The argument, with its casts. */
  path: NodePath
  init?: NodePath
  /** The expression in the place of each path parameter. */
  values: Map<string, NodePath>
  query: Piece[]
}

function piecesOf(path: NodePath): Piece[] {
  const { node } = path
  if (node.type === 'StringLiteral') return [node.value]
  if (node.type !== 'TemplateLiteral') return [path]
  const expressions = children(path, 'expressions')
  return node.quasis.flatMap(({ value }, index) => [value.raw, expressions[index] ?? '']).filter((each) => each !== '')
}

/** Whether an expression is always empty or a query with its question mark. */
function isQuery(value: NodePath, { graph }: Context): boolean {
  const sources = sourcesOf(value, graph)
  const startsQuery = ([first]: Piece[]): boolean => typeof first === 'string' && first.startsWith('?')
  return sources.length > 0 && sources.every((each) => stringOf(each) === '' || startsQuery(piecesOf(each)))
}

function splitAtQuery(pieces: Piece[], context: Context): [Piece[], Piece[]] {
  const parts = pieces.flatMap((piece): Piece[] => (typeof piece === 'string' ? piece.split(/(?=\?)/) : [piece]))
  const start = parts.findIndex((part, index) =>
    typeof part === 'string' ? part.startsWith('?') : index === parts.length - 1 && isQuery(part, context),
  )
  return start < 0 ? [parts, []] : [parts.slice(0, start), parts.slice(start)]
}

/** Text that would mean something else in another place, and code that cannot move into a function. */
const isBound = (piece: Piece): boolean =>
  typeof piece === 'string' ? /[#`\\{]/.test(piece) : /\b(await|yield)\b/.test(textOf(piece))

const placeholder = /{(.+?)}/g

/** The one operation that a path with values or a query in it stands for. */
export function findFilledUrl(
  api: Api,
  method: string | undefined,
  path: NodePath | undefined,
  init: NodePath | undefined,
  context: Context,
): FilledUrl | undefined {
  if (!path || api.operations.some((each) => each.path === stringOf(path))) return undefined
  if (init && !is(uncast(init), 'ObjectExpression')) return undefined
  const members = membersOf(init, context.graph)
  if (members.opaque || named(members, 'params')[0] || named(members, 'querySerializer')[0]) return undefined
  const pieces = piecesOf(uncast(path))
  const [address, query] = splitAtQuery(pieces, context)
  const expressions = address.filter((piece) => typeof piece !== 'string')
  if (pieces.some(isBound) || expressions.length + query.length === 0) return undefined

  const shape = address.map((piece) => (typeof piece === 'string' ? piece : '{}')).join('')
  const [operation, other] = api.operations.filter(
    (each) => each.method === method && each.path.replace(placeholder, '{}') === shape,
  )
  if (!operation || other) return undefined
  const names = [...operation.path.matchAll(placeholder)].map(([, name = '']) => name)
  const values = new Map(expressions.map((value, index) => [names[index] ?? '', value]))
  return values.size === expressions.length ? { operation, path, init, values, query } : undefined
}

function needsNoEncoding(schema: Schema | undefined, api: Api): boolean {
  if (schema?.$ref) return needsNoEncoding(api.schemas.get(schema.$ref), api)
  return schema?.format === 'uuid' || (schema?.type?.every((type) => /^(integer|number)$/.test(type)) ?? false)
}

const encodedIn = (value: NodePath): NodePath | undefined =>
  isCall(value) && textOf(child(value, 'callee') ?? value) === 'encodeURIComponent'
    ? children(value, 'arguments')[0]
    : undefined

function queryText(query: Piece[]): string {
  const [first] = query
  if (first && typeof first !== 'string' && query.length === 1) return textOf(first)
  return `\`${query.map((piece) => (typeof piece === 'string' ? piece : `\${${textOf(piece)}}`)).join('')}\``
}

/** The values become `params`. The query stays the text that it was. */
export function rewriteFilledUrl(plan: Plan, { operation, path, init, values, query }: FilledUrl, api: Api): void {
  const module = moduleOf(path)
  const params = [...values].map(([name, value]) => {
    const encoded = encodedIn(value)
    const parameter = operation.parameters.find((each) => each.in === 'path' && each.name === name)
    if (!encoded && !needsNoEncoding(parameter?.schema, api))
      report(plan, path, `${name} is now percent-encoded. See that it is not encoded already, and holds no slash.`)
    const text = textOf(encoded ?? value)
    const key = /^[a-z_$][\w$]*$/i.test(name) ? name : quoted(module, name)
    return text === name ? name : `${key}: ${text}`
  })
  const added = [
    ...(params.length > 0 ? [`params: { ${params.join(', ')} }`] : []),
    ...(query.length > 0 ? [`querySerializer: () => ${queryText(query)}`] : []),
  ]
  replace(plan, uncast(path), quoted(module, operation.path))
  // A path that is cast to `never` takes no other init.
  const cast = isCastToNever(path) ? ' as never' : ''
  if (init) prependMembers(plan, uncast(init), added)
  else splice(plan, path, endOf(path), endOf(path), `, { ${added.join(', ')} }${cast}`)
}
