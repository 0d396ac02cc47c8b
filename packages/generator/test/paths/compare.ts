import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import openapiTS, { astToString, enumCache } from 'openapi-typescript'
import ts from 'typescript'
import { findSources, loadApi, resolveOptions } from '../../src/index.ts'
import { loadPaths } from '../../src/internal.ts'

const methods = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']
const compilerOptions = { strict: true, noEmit: true, lib: ['lib.es5.d.ts'], types: [], skipDefaultLibCheck: true }

/** Each flag, with those that it needs. */
export const flagSets = [
  {},
  { defaultNonNullable: false },
  ...`additionalProperties alphabetize arrayLength emptyObjectsUnknown enum enumValues excludeDeprecated exportType
    generatePathParams immutable makePathsEnum pathParamsAsTypes propertiesRequiredByDefault readWriteMarkers rootTypes`
    .split(/\s+/)
    .map((flag) => ({ [flag]: true })),
  { enum: true, conditionalEnums: true },
  { enum: true, dedupeEnums: true },
  { rootTypes: true, rootTypesKeepCasing: true },
  { rootTypes: true, rootTypesNoSchemaPrefix: true },
]

export const nameOf = (flags) =>
  Object.entries(flags)
    .map(([flag, on]) => (on ? flag : `no ${flag}`))
    .join(' ') || 'default'

const library = new Map()

function programOf(files) {
  const host = ts.createCompilerHost(compilerOptions)
  const { getSourceFile } = host
  host.fileExists = (name) => name in files || ts.sys.fileExists(name)
  host.directoryExists = undefined
  host.getSourceFile = (name, version) => {
    if (name in files) return ts.createSourceFile(name, files[name], version)
    if (!library.has(name)) library.set(name, getSourceFile(name, version))
    return library.get(name)
  }
  return ts.createProgram(Object.keys(files), compilerOptions, host)
}

/** The part of the document that a key of a type leads to. Where that is not plain, the search stays where it is. */
function below(raw, key, follow) {
  const node = follow(raw)
  if (Array.isArray(node?.parameters) && key === 'parameters') return { byLocation: node.parameters.map(follow) }
  if (node?.byLocation) return { byName: node.byLocation.filter((each) => each.in === key) }
  const declared = (part) =>
    [follow(part)?.properties?.[key] ?? [], (follow(part)?.allOf ?? []).flatMap(declared)].flat()
  const found = declared(node)
  if (found.length > 0) return found.length > 1 ? { allOf: found } : found[0]
  const next = node?.byName?.find(({ name }) => name === key) ?? (node?.type ? undefined : node?.[key])
  return next?.schema ?? next ?? raw
}

/**
 * Compares our file with openapi-typescript's. `items` has each schema and operation, with whether the two are
 * assignable both ways. `causes` has each place where they first part: there our file's lookups are pointed at theirs,
 * so that a difference counts once and not in all that uses it. Undefined where openapi-typescript refuses the document.
 */
export async function compare(path, flags) {
  enumCache.clear()
  const theirText = await openapiTS(pathToFileURL(path), { ...flags, silent: true }).then(astToString, () => undefined)
  if (!theirText) return undefined
  const options = await resolveOptions({ openapiFile: path }, join(path, '..'))
  const [source] = findSources(options)
  const { text } = await loadPaths(source, options, flags)
  const { document } = await loadApi(source, options)
  const alone = `import type * as Theirs from './theirs'\n${text.replaceAll(/(?<![\w"])components\["/g, 'Theirs.$&')}`
  const program = programOf({ '/x/theirs.ts': theirText, '/x/ours.ts': text, '/x/alone.ts': alone })
  const checker = program.getTypeChecker()
  const theirFile = program.getSourceFile('/x/theirs.ts')
  const exportsOf = (name) =>
    new Map(
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(`/x/${name}.ts`)))
        .map((symbol) => [symbol.name, symbol]),
    )
  const files = ['theirs', 'ours', 'alone'].map(exportsOf)
  const at = (type, key) => {
    const property = type && checker.getPropertyOfType(type, key)
    return property && checker.getTypeOfSymbol(property)
  }
  const same = (a, b) => a && b && checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a)
  const follow = (raw) =>
    typeof raw?.$ref === 'string'
      ? follow(
          raw.$ref
            .split('/')
            .slice(1)
            .reduce((node, key) => node?.[decodeURIComponent(key).replaceAll('~1', '/')], document),
        )
      : raw

  const tagged = new Set()
  JSON.stringify(document, (_, node) => {
    if (node?.discriminator && Array.isArray(node.oneOf)) for (const each of node.oneOf) tagged.add(follow(each))
    return node
  })

  const causes = []
  function descend(theirs, ours, raw, trail) {
    if (same(theirs, ours)) return
    const [a, b] = [theirs, ours].map((type) => type && checker.getNonNullableType(type))
    const before = causes.length
    const isObject = (type) => type && (type.flags & ts.TypeFlags.Object || type.isIntersection())
    if (trail.length < 14 && isObject(a) && isObject(b)) {
      const [first, second] = [a, b].map((type) => checker.isArrayType(type) && checker.getTypeArguments(type)[0])
      if (first && second) descend(first, second, follow(raw)?.items ?? raw, [...trail, '[]'])
      else if (!checker.isArrayLikeType(a))
        for (const { name } of checker.getPropertiesOfType(a))
          if (at(b, name) && at(a, name) !== at(b, name) && !same(at(a, name), at(b, name))) {
            // Whether a property is optional is its parent's doing.
            const isInner = !same(checker.getNonNullableType(at(a, name)), checker.getNonNullableType(at(b, name)))
            descend(
              at(a, name),
              at(b, name),
              isInner ? below(raw, name, follow) : { allOf: [raw, below(raw, name, follow)] },
              [...trail, name],
            )
          }
    }
    const show = (type) => (type ? checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias) : 'absent')
    if (causes.length === before)
      causes.push({
        trail,
        raw,
        follow,
        tagged,
        flags,
        theirs: show(theirs),
        ours: show(ours),
      })
  }

  const items = []
  function check(trail, types, raw) {
    const [theirs, ours, isolated] = types
    const isSame = Boolean(same(theirs, ours))
    items.push({ trail, isSame })
    if (!isSame) descend(theirs, isolated, raw, trail)
  }
  const roots = (name) => files.map((file) => checker.getDeclaredTypeOfSymbol(file.get(name)))
  for (const section of ['schemas', 'responses', 'parameters', 'requestBodies', 'headers']) {
    const types = roots('components').map((type) => at(type, section))
    for (const { name } of types[0] ? checker.getPropertiesOfType(types[0]) : []) {
      const raw = document.components?.[section]?.[name] ?? elsewhere(document, name)
      check(
        [section, name],
        types.map((type) => at(type, name)),
        raw?.schema ?? raw,
      )
    }
  }
  const shapeOf = (route) => route.replace(/\$?\{[^}]+\}/g, '{}')
  const duplicateIndexSignature = 2374
  const isDeclaredTwice = (route) =>
    program
      .getSemanticDiagnostics(theirFile)
      .some(
        ({ code, messageText }) =>
          code === duplicateIndexSignature && shapeOf(messageText).includes(`\`${shapeOf(route)}\``),
      )
  for (const root of ['paths', 'webhooks']) {
    for (const [route, entry] of Object.entries(document[root] ?? {})) {
      const item = follow(entry)
      // Under `pathParamsAsTypes` the key is a pattern.
      const pattern = (type) => {
        const infos = checker.getIndexInfosOfType(type)
        return infos.find(({ keyType }) => keyType.texts?.join('{}') === shapeOf(route))?.type
      }
      const types = roots(root).map((type) => at(type, route) ?? pattern(type))
      // Their file has this path's pattern twice, which is an error, and the first hides the second.
      const isHidden = !at(roots(root)[0], route) && at(roots(root)[1], route) && isDeclaredTwice(route)
      for (const method of types[0] ? methods.filter((each) => item[each]) : []) {
        const raw = { ...item[method], parameters: [...(item[method].parameters ?? []), ...(item.parameters ?? [])] }
        check(
          [method, route],
          types.map((type) => at(type, method)),
          raw,
        )
      }
      if (isHidden) for (const cause of causes) if (cause.trail[1] === route) cause.isHidden = true
    }
  }

  const errorsIn = (name) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(`/x/${name}.ts`))
      .map(({ code, messageText }) => `TS${code} ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 200)}`)
  const namesIn = (file) =>
    [...file].flatMap(([name, { exports }]) => [name, ...Array.from(exports?.keys() ?? [], (key) => `${name}.${key}`)])
  const ourNames = new Set(namesIn(files[1]))
  const lacking = namesIn(files[0]).filter((name) => !ourNames.has(name))
  // `export type SchemaA-b = ...` is a syntax error, from which the parser recovers with an export `SchemaA`.
  const syntaxErrors = new Set(program.getSyntacticDiagnostics(theirFile).map(({ start }) => start))
  const isCut = (name) => Boolean(files[0].get(name)?.declarations.every((each) => syntaxErrors.has(each.name.end)))
  const errors = errorsIn('ours')
  return {
    items,
    causes,
    errors,
    theirErrors: errors.length > 0 ? errorsIn('theirs') : [],
    missingNames: lacking.filter((name) => !isCut(name)),
    cutNames: lacking.filter(isCut),
  }
}

const groupsOf = (document) =>
  [document, ...Object.values(document['x-specwire-files'] ?? {})].flatMap((file) =>
    Object.values(file.components ?? {}),
  )

/** A component that stands in another file. */
const elsewhere = (document, name) => groupsOf(document).find((group) => name in group)?.[name]
