import type { Api, Operation, Parameter, Schema, Schemas } from '@specwire/generator/model'
import { facets, possibleTypes } from '@specwire/generator/validation'
import { bare, idNames } from '../names.ts'
import { fieldsOf, itemSlotOf, listSlotOf, successSchemaOf } from './envelopes.ts'

export type Role = 'list' | 'create' | 'read' | 'change' | 'delete'

/** Things of one kind, such as those at `/tasks` and `/tasks/{id}`. */
export interface Collection {
  /** Its path, with `{}` for each parameter. */
  path: string
  /** The last plain segment of that. */
  noun: string
  item: Schema
  /** The property that holds an item's id. */
  idField: string | undefined
  /** The property of an item in which `idField` stands, where that is not the item itself. */
  idHolder: string | undefined
  /** The path parameter that takes that id. */
  idParameter: Parameter | undefined
  /** The nearest collection whose items these are below. */
  parent: Collection | undefined
  /** The list property of the parent's items that holds these, as a task's `attachments` does. */
  home: string | undefined
  roles: Map<Operation, Role>
}

const shapeOf = ({ path }: Operation): string => path.replace(/\{[^}]*\}/g, '{}').replace(/(.)\/$/, '$1')

export function pathParametersOf({ path, parameters }: Operation): Parameter[] {
  const names = [...path.matchAll(/\{([^}]*)\}/g)].map(([, name]) => name)
  return names.flatMap((name) => parameters.find((one) => one.in === 'path' && one.name === name) ?? [])
}

/** An integer parameter takes no UUID. A plain string takes anything. */
function mayHold(parameter: Schema, field: Schema, schemas: Schemas): boolean {
  const [wanted, held] = [possibleTypes(parameter, schemas), possibleTypes(field, schemas)]
  const formats = facets(field, schemas).flatMap(({ type, format }) => (type?.includes('string') && format) || [])
  if (held && !held.has('string') && !held.has('number')) return false
  if (wanted && !wanted.has('string')) return formats.length === 0
  return !facets(parameter, schemas).some(({ format }) => format?.startsWith('uuid')) || (held?.has('string') ?? true)
}

const handleNames = ['slug', 'username', 'login']

function idFieldOf(item: Schema, parameter: Parameter | undefined, schemas: Schemas): string | undefined {
  const fields = [...fieldsOf(item, schemas)].filter(([, field]) => mayHold(parameter?.schema ?? {}, field, schemas))
  const asked = bare(parameter?.name ?? '')
  const ending = /(uuid|id|slug|name|number|key|code)$/.exec(asked)?.[0]
  const first = (names: readonly (string | undefined)[]): [string, Schema] | undefined =>
    names.map((name) => fields.find(([field]) => name && bare(field) === name)).find(Boolean)
  const isText = (schema: Schema = {}): boolean | undefined => possibleTypes(schema, schemas)?.has('string')
  // Beside a numeric id, the text in `/orgs/{org}` is a handle.
  const takesHandle = !ending && isText(parameter?.schema) && isText(first(idNames)?.[1]) === false
  const lastResorts = parameter ? [...handleNames, 'key', 'name'] : []
  return first([asked, ending, ...(takesHandle ? handleNames : []), ...idNames, ...lastResorts])?.[0]
}

/** An item with no id of its own may have one in its metadata, as Kubernetes' objects do. */
function idPlaceOf(
  item: Schema,
  parameter: Parameter | undefined,
  schemas: Schemas,
): Pick<Collection, 'idField' | 'idHolder'> {
  const own = idFieldOf(item, parameter, schemas)
  const [holder, inner] = [...fieldsOf(item, schemas)].find(([name]) => /^meta(data)?$/.test(bare(name))) ?? []
  const held = own === undefined && parameter && inner ? idFieldOf(inner, parameter, schemas) : undefined
  return held === undefined ? { idField: own, idHolder: undefined } : { idField: held, idHolder: holder }
}

function collectionAt(path: string, byShape: Map<string, Operation[]>, schemas: Schemas): Collection | undefined {
  const noun = path.split('/').findLast((segment) => !segment.includes('{')) ?? ''
  const [whole = [], single = []] = [byShape.get(path), byShape.get(`${path.replace(/\/$/, '')}/{}`)]
  const [lister, creator] = ['get', 'post'].map((method) => whole.find((one) => one.method === method))
  const reader = single.find(({ method }) => method === 'get')
  const [listed, created, read] = [lister, creator, reader].map((operation) => operation && successSchemaOf(operation))
  const listSlot = listed && listSlotOf(listed, noun, schemas)
  const [readItem, createdItem] = [read, created].map((schema) => {
    const slot = schema && itemSlotOf(schema, noun, schemas, listSlot?.item)
    return slot?.isList ? undefined : slot?.item
  })
  const item = readItem ?? listSlot?.item ?? createdItem
  if (!item) return undefined

  const parameter = single[0] && pathParametersOf(reader ?? single[0]).at(-1)
  const { idField, idHolder } = idPlaceOf(item, parameter, schemas)
  const roles = new Map<Operation, Role>()
  if (lister && listSlot) roles.set(lister, 'list')
  if (creator && !(created && possibleTypes(created, schemas)?.has('array'))) roles.set(creator, 'create')
  for (const operation of idField ? single : []) {
    const { method, body } = operation
    if (method === 'get' && readItem) roles.set(operation, 'read')
    else if (method === 'delete') roles.set(operation, 'delete')
    else if (/^(put|patch|post)$/.test(method) && body) roles.set(operation, 'change')
  }
  return {
    path,
    noun,
    item,
    idField,
    idHolder,
    idParameter: idField ? parameter : undefined,
    parent: undefined,
    home: undefined,
    roles,
  }
}

function homeOf({ parent, path, noun }: Collection, schemas: Schemas): string | undefined {
  if (!parent || path !== `${parent.path}/{}/${noun}`) return undefined
  const holdsObjects = (schema: Schema): boolean => listSlotOf(schema, noun, schemas)?.path.length === 0
  return [...fieldsOf(parent.item, schemas)].find(
    ([name, schema]) => bare(name) === bare(noun) && holdsObjects(schema),
  )?.[0]
}

/** Each path that things can be listed or made at, and also be found again. */
export function findCollections({ operations, schemas }: Api): Collection[] {
  const byShape = new Map<string, Operation[]>()
  for (const operation of operations)
    byShape.set(shapeOf(operation), [...(byShape.get(shapeOf(operation)) ?? []), operation])
  const paths = new Set([...byShape.keys()].map((shape) => shape.replace(/\/\{\}$/, '') || '/'))
  const found: Collection[] = []
  for (const path of [...paths].sort((a, b) => a.length - b.length)) {
    const collection = /[?#]|\}$/.test(path) ? undefined : collectionAt(path, byShape, schemas)
    if (!collection) continue
    collection.parent = found.findLast((other) => other.idParameter && path.startsWith(`${other.path}/{}/`))
    collection.home = homeOf(collection, schemas)
    const roles = new Set(collection.roles.values())
    const hasSource = roles.has('list') || roles.has('create')
    if (hasSource && (roles.size > 1 || collection.home)) found.push(collection)
  }
  return found
}
