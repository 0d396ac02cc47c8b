import type { Outline, PathItem } from '../../normalize/outline.ts'
import { member } from '../../read/json-value.ts'
import { banner, toolComments } from '../output.ts'
import type { Documented } from '../syntax/doc-comment.ts'
import { enumDeclaration } from './enums.ts'
import type { PathsFlags } from './flags.ts'
import { markerNames, markerTypes } from './markers.ts'
import { braces, emptyObject, indexLine, memberLine, ordered } from './members.ts'
import { createDeclarationNames, type Place, pascalCase, routeName } from './names.ts'
import { createPartWriter } from './parts.ts'
import { createPathItemWriter, templateOf } from './path-items.ts'
import { componentType, createSchemaWriter } from './schemas.ts'

const rootPrefixes = {
  schemas: 'Schema',
  responses: 'Response',
  parameters: 'Parameter',
  requestBodies: 'RequestBody',
  headers: 'Header',
  pathItems: 'PathItem',
}

type Section = keyof typeof rootPrefixes

function rootName(section: Section, name: string, flags: PathsFlags): string {
  if (section !== 'schemas') return rootPrefixes[section] + pascalCase(name)
  return (
    (flags.rootTypesNoSchemaPrefix ? '' : rootPrefixes.schemas) + (flags.rootTypesKeepCasing ? name : pascalCase(name))
  )
}

function declaration(name: string, lines: string[], isAlias: boolean | undefined): string[] {
  if (lines.length === 0) return [`export type ${name} = ${emptyObject}\n`]
  return [isAlias ? `export type ${name} = {\n` : `export interface ${name} {\n`, ...lines, '}\n']
}

function pathsEnum({ paths }: Outline): string {
  const members = [...paths].flatMap(([value, { operations }]) =>
    operations.map(({ operationId, method }) => ({ value, name: operationId ?? routeName(method, value) })),
  )
  return enumDeclaration('ApiPaths', members)
}

/** One file of openapi-typescript 7's shape. It edits the outline's schemas. */
export function emitPaths(outline: Outline, flags: PathsFlags): string {
  const claim = createDeclarationNames([
    ...(flags.readWriteMarkers ? markerNames : []),
    ...(flags.makePathsEnum ? ['ApiPaths'] : []),
  ])
  const schemas = createSchemaWriter(outline, flags, claim)
  const parts = createPartWriter(outline, flags, schemas)
  const items = createPathItemWriter(flags, parts)
  const roots: [Section, string][] = []

  function pathLines(key: 'paths' | 'webhooks'): string[] {
    const templates = new Set<string>()
    return ordered(outline[key], flags).map(([name, item]) => {
      const type = items.typeOf(item, name, [key, name], '  ')
      const template = key === 'paths' && flags.pathParamsAsTypes && /\{[^}]+\}/.test(name) && templateOf(name, item)
      if (!template || templates.has(template)) return memberLine({ name, type }, '  ', flags)
      templates.add(template)
      return indexLine(`path: ${template}`, type, '  ', flags)
    })
  }

  function section<Part extends object>(
    key: Section,
    entries: Iterable<[string, Part]>,
    typeOf: (part: Part, place: Place, indent: string, name: string) => string,
  ): string {
    const lines = ordered(entries, flags)
      .filter(([, part]) => !(flags.excludeDeprecated && member(member(part, 'source') ?? part, 'deprecated')))
      .map(([name, part]) => {
        // Under `enum`, a schema that lists values is exported as its enum.
        const isEnum = flags.enum && key === 'schemas' && member(outline.origins.get(part), 'enum')
        if (flags.rootTypes && !isEnum) roots.push([key, name])
        const type = typeOf(part, ['components', key, name], '    ', name)
        return memberLine({ name, type, about: part as Documented }, '    ', flags)
      })
    return `  ${key}: ${lines.length > 0 ? braces(lines, '  ') : 'never'}\n`
  }

  // In this order, since of two equal enums the first gives its name to both.
  const [paths, webhooks] = [pathLines('paths'), pathLines('webhooks')]
  const components = [
    section(
      'schemas',
      [...outline.schemaKeys].map(([key, name]) => [key, outline.schemas.get(name) ?? {}]),
      (schema, place, indent, key) => {
        const name = outline.schemaKeys.get(key) ?? key
        // Bundling may list a schema under a second key, and that copy has enums of its own.
        return outline.keyOf(name) === key ? schemas.namedType(name, indent) : schemas.typeOf(schema, place, indent)
      },
    ),
    section('responses', outline.responses, parts.response),
    section('parameters', outline.parameters, parts.parameter),
    section('requestBodies', outline.requestBodies, parts.body),
    section('headers', outline.headers, parts.header),
    section<PathItem>('pathItems', outline.pathItems, (item, place, indent) => items.typeOf(item, '', place, indent)),
  ]
  const definitions = ordered(outline.definitions, flags).map(([name, schema]) =>
    memberLine({ name, type: schemas.typeOf(schema, ['$defs', name], '  ') }, '  ', flags),
  )
  const declarations = schemas.declarations()
  const rootTypes = roots.map(
    ([key, name]) => `export type ${claim(rootName(key, name, flags))} = ${componentType(key, name)}\n`,
  )

  return [
    banner,
    toolComments('paths.ts'),
    flags.readWriteMarkers ? markerTypes : '',
    ...declaration('paths', paths, flags.exportType),
    ...declaration('webhooks', webhooks, flags.exportType),
    ...declaration('components', components, flags.exportType),
    ...rootTypes,
    ...declaration('$defs', definitions, flags.exportType),
    ...declaration('operations', [...items.operations.values()], false),
    ...declarations,
    flags.makePathsEnum ? pathsEnum(outline) : '',
    // In a declaration file, this keeps the aliases above from being exported.
    'export {}\n',
  ].join('')
}
