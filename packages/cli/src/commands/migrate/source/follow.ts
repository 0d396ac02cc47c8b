import type { Binding, NodePath } from '@babel/traverse'
import { type Flow, type Follower, itemHolder, memberHolder, resultHolder } from './flow.ts'
import { bindingOf, exportNames, type Graph, usesOf } from './graph.ts'
import { type Module, moduleOf } from './module.ts'
import { refOf, throughReact } from './react.ts'
import {
  calleeName,
  child,
  children,
  is,
  isCall,
  isCast,
  isFunction,
  isMember,
  isOnlyTested,
  nameOf,
} from './syntax.ts'

/** A promise counts as its value, and so does an object that it is spread into. */
function passesOn({ parentPath: parent, key }: NodePath): NodePath | null | undefined {
  if (isCast(parent) || is(parent, 'AwaitExpression', 'LogicalExpression', 'ConditionalExpression')) return parent
  if (is(parent, 'AssignmentPattern') && key === 'right') return undefined
  return is(parent, 'SpreadElement') && is(parent?.parentPath, 'ObjectExpression') ? parent?.parentPath : undefined
}

function markupUse(module: Module, name: string, flow: Flow): number {
  const word = `(?<![\\w$./-])${name.replaceAll('$', '\\$')}`
  return module.markup.search(new RegExp(flow.isLocal ? `${word}(?![\\w$])` : `${word}(?=\\??\\.\\w|\\(|\\s*[}),])`))
}

export function createFollower(graph: Graph): Follower {
  const seen = new Map<Flow, Set<unknown>>()
  function isNew(flow: Flow, place: unknown): boolean {
    const places = seen.get(flow) ?? new Set()
    return !places.has(place) && Boolean(seen.set(flow, places.add(place)))
  }

  function exported(module: Module, name: string, flow: Flow): void {
    if (!isNew(flow, `${module.path} ${name}`)) return
    for (const { importer, at, binding, exportedAs, name: taken } of graph.linksTo(module.path)) {
      if (taken !== name && taken !== '*') continue
      const given = taken === '*' ? memberHolder(name, flow) : flow
      if (exportedAs === '*') exported(importer, name, flow)
      else if (exportedAs) exported(importer, exportedAs, given)
      else if (binding) bind(binding, given)
      else follow(at, given)
    }
  }

  function bind(binding: Binding, flow: Flow): void {
    if (!isNew(flow, binding)) return
    const module = moduleOf(binding.path)
    flow.bound?.(binding)
    const offset = is(binding.scope.path, 'Program') ? markupUse(module, binding.identifier.name, flow) : -1
    if (offset >= 0) flow.lost?.({ module, offset })
    for (const name of exportNames(binding)) flow.isLocal ? flow.lost?.(binding.path) : exported(module, name, flow)
    for (const use of usesOf(binding)) follow(use, flow)
  }

  function assignField(at: NodePath, name: string | undefined, flow: Flow): void {
    const owner = at.findParent((each) => each.isClass())
    if (!owner || flow.isLocal) {
      flow.lost?.(at)
      return
    }
    for (const each of moduleOf(at).nodes) {
      const isRead = is(child(each, 'object'), 'ThisExpression') && nameOf(each) === name && each.key !== 'left'
      if (isRead && each.isDescendant(owner)) follow(each, flow)
    }
  }

  function assign(target: NodePath | undefined, flow: Flow | undefined): void {
    if (!target?.node || !flow) return
    const [binding, ref] = [bindingOf(target), refOf(target)]
    if (binding) bind(binding, flow)
    else if (is(target, 'AssignmentPattern')) assign(child(target, 'left'), flow)
    else if (is(target, 'RestElement')) assign(child(target, 'argument'), flow)
    else if (is(target, 'TSParameterProperty')) assignField(target, nameOf(child(target, 'parameter')), flow)
    else if (is(child(target, 'object'), 'ThisExpression')) assignField(target, nameOf(target), flow)
    else if (ref && !flow.isLocal) bind(ref, memberHolder('current', flow))
    else if (is(target, 'ArrayPattern'))
      for (const [index, item] of children(target, 'elements').entries()) assign(item, flow.member?.(`${index}`, item))
    else if (!is(target, 'ObjectPattern')) flow.lost?.(target)
    else {
      for (const property of children(target, 'properties')) {
        const name = nameOf(property)
        if (name !== undefined) assign(child(property, 'value'), flow.member?.(name, property))
        else assign(property, flow)
      }
    }
  }

  function pass(callee: NodePath | undefined, index: number, flow: Flow): boolean {
    let target = callee && graph.declaredAs(callee)
    const [wrapped] = target && isCall(target) ? children(target, 'arguments') : []
    if (target && wrapped && /^(useCallback|memo|forwardRef)$/.test(calleeName(target)))
      target = graph.declaredAs(wrapped)
    const parameters = children(target, 'params')
    if (!isFunction(target) || parameters.slice(0, index + 1).some((each) => is(each, 'RestElement'))) return false
    assign(parameters[index], flow)
    return true
  }

  function returned(from: NodePath, flow: Flow): void {
    const holder = 'kind' in from.node && from.node.kind === 'get' ? flow : resultHolder(flow)
    if (is(from, 'ObjectMethod') && from.parentPath) follow(from.parentPath, memberHolder(nameOf(from) ?? '', holder))
    else if (is(from, 'ClassMethod', 'ClassPrivateMethod')) assignField(from, nameOf(from), holder)
    else if (is(from, 'FunctionDeclaration') && child(from, 'id')) {
      const binding = from.parentPath?.scope.getBinding(nameOf(child(from, 'id')) ?? '')
      if (binding) bind(binding, holder)
    } else follow(from, holder)
  }

  /** `list.forEach(f)` and `for (const item of list)`. */
  function iterated(path: NodePath, parent: NodePath, { inner }: NonNullable<Flow['holds']>): boolean {
    if (is(parent, 'ForOfStatement')) assign(child(children(child(parent, 'left'), 'declarations')[0], 'id'), inner)
    else if (path.key !== 'object' || !isCall(parent.parentPath) || nameOf(parent) === 'length') return false
    else if (!pass(children(parent.parentPath ?? undefined, 'arguments')[0], 0, inner)) inner.lost?.(path)
    return true
  }

  /** Whether the value could be followed out of its expression. */
  function leaves(path: NodePath, parent: NodePath, flow: Flow): boolean {
    const owner = is(parent, 'ReturnStatement') ? parent.getFunctionParent() : path.key === 'body' ? parent : undefined
    const name = nameOf(parent)
    if (owner) returned(owner, flow)
    else if (is(parent, 'ExportDefaultDeclaration')) exported(moduleOf(path), 'default', flow)
    else if (is(parent, 'ClassProperty', 'ClassPrivateProperty')) assignField(parent, name, flow)
    else if (is(parent, 'ObjectProperty') && name !== undefined && parent.parentPath)
      follow(parent.parentPath, memberHolder(name, flow))
    else if (is(parent, 'ArrayExpression')) follow(parent, itemHolder(flow, Number(path.key)))
    else if (throughReact(path, flow, follower, graph)) return true
    else if (isCall(parent)) return pass(child(parent, 'callee'), Number(path.key), flow)
    else return is(parent, 'ExportSpecifier')
    return true
  }

  function follow(path: NodePath, flow: Flow | undefined): void {
    const parent = path.parentPath
    if (!flow || !parent || !isNew(flow, path.node) || isOnlyTested(path) || flow.claims?.(path)) return
    if (flow.holds?.how.startsWith('item') && iterated(path, parent, flow.holds)) return
    const [next, name] = [passesOn(path), nameOf(parent)]
    const call = parent.key === 'callee' ? parent.parentPath : undefined
    if (next) follow(next, flow)
    else if (isMember(parent) && path.key === 'object' && name !== undefined) {
      if (!call || !/^(then|catch|finally)$/.test(name)) follow(parent, flow.member?.(name, parent))
      else if (name !== 'then') follow(call, flow)
      else if (!pass(children(call, 'arguments')[0], 0, flow)) flow.lost?.(path)
    } else if (path.key === 'callee') follow(parent, flow.called?.(parent))
    else if (is(parent, 'VariableDeclarator')) assign(child(parent, 'id'), flow)
    else if (is(parent, 'AssignmentExpression', 'AssignmentPattern')) assign(child(parent, 'left'), flow)
    else if (flow.isLocal || !leaves(path, parent, flow)) flow.lost?.(path)
  }

  const follower: Follower = { follow, assign, pass }
  return follower
}
