import type { Binding, NodePath } from '@babel/traverse'
import { type Module, moduleOf } from './module.ts'
import type { Resolve } from './resolve.ts'
import { child, children, is, isCast, nameOf, stringOf, uncast } from './syntax.ts'

/** One name that a module takes from another. */
export interface Link {
  importer: Module
  specifier: string
  /** The project's file that the specifier leads to. */
  target: string | undefined
  /** `default`, a name, `*` for the whole module, or empty where it is only loaded. */
  name: string
  /** The import's specifier, the re-export, or the call of `import()`. */
  at: NodePath
  binding?: Binding
  /** For a re-export: its new name, or `*` where each name stays. */
  exportedAs?: string
}

export interface Graph {
  modules: Map<string, Module>
  /** Those of all modules. */
  nodes: NodePath[]
  links: Link[]
  resolve: Resolve
  linksTo(path: string): Link[]
  /** The last import that an identifier's value passes through, before a declaration or a package. */
  importOf(identifier: NodePath | undefined): Link | undefined
  /** What a constant or a function is declared as, in whichever module. Anything else stands for itself. */
  declaredAs(path: NodePath): NodePath
}

export function bindingOf(path: NodePath | undefined): Binding | undefined {
  return is(path, 'Identifier', 'JSXIdentifier') ? path?.scope.getBinding(nameOf(path) ?? '') : undefined
}

/** Where a binding is used as a value. */
export function usesOf(binding: Binding): NodePath[] {
  return binding.referencePaths.filter(
    (use) => is(use, 'Identifier', 'JSXIdentifier') && (!use.parent.type.startsWith('TS') || isCast(use.parentPath)),
  )
}

/** The names under which a module exports one of its bindings. */
export function exportNames({ referencePaths, identifier }: Binding): string[] {
  return referencePaths.flatMap((use) => {
    if (is(use, 'ExportNamedDeclaration')) return identifier.name
    if (is(use, 'ExportDefaultDeclaration') || is(use.parentPath, 'ExportDefaultDeclaration')) return 'default'
    return is(use.parentPath, 'ExportSpecifier') ? (nameOf(child(use.parentPath ?? undefined, 'exported')) ?? []) : []
  })
}

function linksOf(importer: Module, resolve: Resolve): Link[] {
  const from = (specifier: string): Pick<Link, 'importer' | 'specifier' | 'target'> => ({
    importer,
    specifier,
    target: resolve(specifier, importer.path),
  })
  const declared = children(importer.program, 'body').flatMap((statement): Link[] => {
    const specifier = stringOf(child(statement, 'source'))
    if (specifier === undefined) return []
    const source = from(specifier)
    if (is(statement, 'ExportAllDeclaration')) return [{ ...source, name: '*', at: statement, exportedAs: '*' }]
    if (children(statement, 'specifiers').length === 0) return [{ ...source, name: '', at: statement }]
    return children(statement, 'specifiers').map((at) => {
      const local = nameOf(child(at, 'local'))
      if (!is(statement, 'ImportDeclaration'))
        return { ...source, at, name: local ?? '*', exportedAs: nameOf(child(at, 'exported')) }
      const name = nameOf(child(at, 'imported')) ?? (is(at, 'ImportDefaultSpecifier') ? 'default' : '*')
      return { ...source, at, name, binding: importer.program.scope.getBinding(local ?? '') }
    })
  })
  const dynamic = importer.nodes.flatMap((at): Link[] => {
    const specifier = is(child(at, 'callee'), 'Import') ? stringOf(children(at, 'arguments')[0]) : undefined
    return specifier === undefined ? [] : [{ ...from(specifier), name: '*', at }]
  })
  return [...declared, ...dynamic]
}

/** No chain of re-exports or of constants is longer, unless it is a circle. */
const mostSteps = 20

export function createGraph(all: Module[], resolve: Resolve): Graph {
  const modules = new Map(all.map((module) => [module.path, module]))
  const own = new Map(all.map((module) => [module, linksOf(module, resolve)]))
  const links = [...own.values()].flat()
  const byTarget = new Map<string | undefined, Link[]>()
  for (const link of links)
    byTarget
      .set(link.target, byTarget.get(link.target) ?? [])
      .get(link.target)
      ?.push(link)
  const byBinding = new Map(links.map((link) => [link.binding, link]))

  function declared({ target, name }: Link): Binding | NodePath | undefined {
    const { program } = modules.get(target ?? '') ?? {}
    const binding = Object.values(program?.scope.bindings ?? {}).find((each) => exportNames(each).includes(name))
    const byDefault = children(program, 'body').find(
      (each) => name === 'default' && is(each, 'ExportDefaultDeclaration'),
    )
    return binding ?? child(byDefault, 'declaration')
  }

  function lastLink(link: Link, steps = 0): Link {
    const module = modules.get(link.target ?? '')
    if (!module || steps > mostSteps) return link
    const found = declared(link)
    const passed = found && 'referencePaths' in found ? byBinding.get(found) : undefined
    if (found && !passed) return link
    const others = own.get(module) ?? []
    const named = passed ?? others.find(({ exportedAs }) => exportedAs === link.name)
    if (named) return lastLink(named, steps + 1)
    const starred = others.flatMap((each) =>
      each.exportedAs === '*' ? lastLink({ ...each, name: link.name }, steps + 4) : [],
    )
    return starred.find(declared) ?? starred.find(({ target = '' }) => target && !modules.has(target)) ?? link
  }

  function importOf(identifier: NodePath | undefined): Link | undefined {
    const binding = bindingOf(identifier)
    const link = binding && byBinding.get(binding)
    return link && lastLink(link)
  }

  function declaredAs(given: NodePath, steps = 0): NodePath {
    const path = uncast(given)
    const link = importOf(path)
    const found = link ? declared(link) : bindingOf(path)
    if (!found || steps > mostSteps) return path
    if (!('referencePaths' in found)) return declaredAs(found, steps + 1)
    if (is(found.path, 'FunctionDeclaration')) return found.path
    const value = found.constant && is(child(found.path, 'id'), 'Identifier') ? child(found.path, 'init') : undefined
    return value ? declaredAs(value, steps + 1) : path
  }

  return {
    modules,
    nodes: all.flatMap(({ nodes }) => nodes),
    resolve,
    links,
    linksTo: (path) => byTarget.get(path) ?? [],
    importOf,
    declaredAs,
  }
}

/** Whether loading one module loads another first. */
export function loads(from: Module, to: NodePath, { linksTo }: Graph): boolean {
  const reached = new Set([moduleOf(to).path])
  for (const path of reached) for (const { importer } of linksTo(path)) reached.add(importer.path)
  return reached.has(from.path)
}
