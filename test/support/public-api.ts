import { join } from 'node:path'
import ts from 'typescript'
import { checkout, publicPackages, readJson } from '../../scripts/public-packages.mjs'

/** The source file of each subpath that users may import. */
const entries = new Map<string, string>(
  publicPackages().flatMap(({ dir }) => {
    const { name, exports } = readJson(join(dir, 'package.json'))
    return Object.entries<Record<string, string>>(exports)
      .filter(([subpath, target]) => target['specwire-source'] && !subpath.includes('/internal'))
      .map(([subpath, target]) => [name + subpath.slice(1), join(dir, target['specwire-source'])])
  }),
)

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  module: ts.ModuleKind.NodeNext,
  customConditions: ['specwire-source'],
  types: [],
}
// Only our own names matter, and the bundlers' types would take most of the time.
const host = ts.createCompilerHost(options)
const { getSourceFile } = host
host.getSourceFile = (file, ...rest) =>
  /\/node_modules\/(?!.*\/lib\.[\w.]+$)/.test(file.slice(checkout.length - 1))
    ? undefined
    : getSourceFile(file, ...rest)
const program = ts.createProgram([...entries.values()], options, host)
const checker = program.getTypeChecker()

export const subpaths = [...entries.keys()]

export function exportsOf(subpath: string) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entries.get(subpath)))
  return checker.getExportsOfModule(module)
}

/** The standard options of `fetch` are not. */
const isOurs = ({ declarations = [] }: ts.Symbol) =>
  !declarations.some((declaration) => program.isSourceFileDefaultLibrary(declaration.getSourceFile()))

/** The named members of the objects among what a type may be: itself, its alternatives, or a list's items. */
export function membersOf(given: ts.Type): ts.Symbol[] {
  // `NoInfer<T>` stands for T.
  const type = (given as ts.SubstitutionType).baseType ?? given
  if (type.isUnion()) return type.types.flatMap(membersOf)
  if (checker.isArrayType(type)) return membersOf(checker.getTypeArguments(type)[0])
  return type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? type.getProperties().filter(isOurs) : []
}

export const typeOf = (symbol: ts.Symbol) => checker.getTypeOfSymbol(symbol)

/** The type of a function's last parameter, where that is declared as some `…Options`. */
export function optionsOf(symbol: ts.Symbol) {
  const last = typeOf(symbol).getCallSignatures()[0]?.parameters.at(-1)
  return last && /Options\b/.test(last.valueDeclaration.type?.getText()) ? typeOf(last) : undefined
}

/** A type that one of the source files declares. */
export function declaredType(file: string, name: string) {
  const { statements } = program.getSourceFile(join(checkout, file))
  return checker.getTypeAtLocation(statements.find((statement) => statement.name?.text === name))
}
