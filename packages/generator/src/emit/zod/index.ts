import { toApp } from '@specwire/fetch/internal'
import { brandedFormats } from '../../config/brands.ts'
import type { Api } from '../../model/api.ts'
import { createLivePlanner } from '../../model/bodies/plans.ts'
import type { Direction, Schema } from '../../normalize/schema.ts'
import { schemaNames } from '../../normalize/schema-names.ts'
import { banner, type EmitContext, type FileContent } from '../output.ts'
import { type Documented, docComment } from '../syntax/doc-comment.ts'
import { createIdentifiers } from '../syntax/identifiers.ts'
import { quote } from '../syntax/literal.ts'
import { bodiesName, bodyOf } from '../types/bodies.ts'
import { holds, isFile, views } from '../types/views.ts'
import type { Carrier } from '../types/writer.ts'
import { safeNames } from '../validators/names.ts'
import { runtimeFile, runtimeText } from '../validators/runtime.ts'
import { helperTypes, zodType } from './declaration.ts'
import { createDefinitions } from './definitions.ts'
import type { ZodScope } from './scope.ts'

interface Export {
  name: string
  schema: Schema
  carrier: Carrier
  type: string
  about: Documented
}

function exportsOf(api: Api, direction: Direction, aliasOf: (name: string, direction: Direction) => string): Export[] {
  const identifier = createIdentifiers([])
  const named = Array.from(schemaNames(api.schemas), ([name, key]): Export => {
    const schema = { $ref: key }
    const takesFiles = direction === 'request' && holds(schema, views.request.form.richLevels, api.schemas, isFile)
    const [type, about] = [`Api.${aliasOf(key, direction)}`, api.schemas.get(key) ?? {}]
    return { name: identifier(name), schema, carrier: takesFiles ? 'form' : 'json', type, about }
  })
  const bodies = api.operations.flatMap((operation) => {
    const body = bodyOf(operation, direction)
    const type = `Api.${bodiesName}[${quote(direction)}][${quote(operation.name)}]`
    return body
      ? { ...body, name: identifier(`${operation.name}Body`), type, about: { summary: operation.summary } }
      : []
  })
  return [...named, ...bodies]
}

/** Tells of each keyword once, where it first stands. */
function createSkip(warn: EmitContext['warn']): ZodScope['skip'] {
  const told = new Set<string>()
  return (schema, keyword) => {
    const message = `The Zod schemas do not check \`${keyword}\`, here or elsewhere. The validators of \`validation: true\` do.`
    if (!told.has(keyword)) warn('zod-keyword', message, schema, keyword)
    told.add(keyword)
  }
}

function createValueReader({ schemas }: Api): ZodScope['inApp'] {
  const planner = createLivePlanner(schemas)
  return (value, schema) => {
    const plan = planner.forValue(schema)
    try {
      return plan ? toApp(value, plan, '', (reason) => new Error(reason)) : value
    } catch {
      // Such as `default: now` on a date-time.
      return undefined
    }
  }
}

/** A module of Zod schemas for each direction: in `zod/`, or for a further document in a folder of that. */
export function emitZod({ apis, declared, options, warn }: EmitContext): Map<string, FileContent> {
  const files = new Map<string, FileContent>([[runtimeFile, runtimeText()]])
  const servers = safeNames(apis.map(({ name }) => name))
  const skip = createSkip(warn)
  for (const [index, { file, aliasOf }] of declared.entries()) {
    const api = apis[index] as Api
    const inApp = createValueReader(api)
    const [home, toRoot] = index === 0 ? ['zod', '../'] : [`zod/${servers.get(api.name)}`, '../../']
    for (const direction of ['request', 'response'] as const) {
      const imported = new Set<string>()
      const definitions = createDefinitions(api.schemas, {
        skip,
        inApp,
        fillsDefaults: options[`${direction}DefaultNonNullable`],
        fromRuntime: (name) => imported.add(name) && name,
      })
      const exports = exportsOf(api, direction, aliasOf).map((each) => ({
        ...each,
        local: definitions.define(each.schema, views[direction][each.carrier]),
      }))
      const constants = definitions.declarations()
      files.set(`${home}/${direction}.mjs`, [
        banner,
        'import * as z from "zod"\n',
        `import { ${[...imported].join(', ')} } from ${quote(toRoot + runtimeFile)}\n`,
        ...constants,
        `export {\n${exports.map(({ local, name }) => `  ${local} as ${name},\n`).join('')}}\n`,
      ])
      files.set(`${home}/${direction}.d.mts`, [
        banner,
        'import type * as z from "zod"\n',
        `import type * as Api from ${quote(toRoot + file.replace(/\.d\.ts$/, '.js'))}\n`,
        helperTypes(brandedFormats(options).length > 0),
        ...exports.map(
          ({ name, local, type, about }) =>
            `${docComment(about, '')}declare const $${name}: ${zodType(definitions.codeOf(local), type)}\n`,
        ),
        `export {\n${exports.map(({ name }) => `  $${name} as ${name},\n`).join('')}}\n`,
      ])
    }
  }
  return files
}
