import type { Warn } from '../problems/problem.ts'
import { asObject, asString, isObject, type JsonObject, member } from '../read/json-value.ts'
import type { Origins } from '../read/locate.ts'
import type { ModelCache } from './cache.ts'
import type { Graph, Tagging } from './composition/graph.ts'
import { isSettled } from './composition/settled.ts'
import { bind, boundTarget, noBindings } from './dynamic-anchors.ts'
import { constrains, takeConstraints } from './keywords/annotations.ts'
import { markBinary } from './keywords/binary.ts'
import { liftExclusiveBounds } from './keywords/bounds.ts'
import { copyKeywords } from './keywords/copy.ts'
import { readEnum } from './keywords/enum.ts'
import { readEnumMembers } from './keywords/enum-members.ts'
import { liftNullable, readNullMembers } from './keywords/nullable.ts'
import type { SchemaPass } from './keywords/pass.ts'
import { readRequired } from './keywords/required.ts'
import { readSealed } from './keywords/sealed.ts'
import { inferMissingType, keepStatedType, readType, widenIntOrString } from './keywords/type.ts'
import { unwrapLoneMember } from './keywords/unwrap.ts'
import { createNamedSchemas } from './named-schemas.ts'
import { emptyReference, type References } from './references.ts'
import type { Schema } from './schema.ts'
import { isScope, type Target } from './target.ts'

const ownPasses: SchemaPass[] = [
  readType,
  widenIntOrString,
  readNullMembers,
  keepStatedType,
  inferMissingType,
  readEnum,
  readEnumMembers,
  readRequired,
  readSealed,
  markBinary,
  liftExclusiveBounds,
]
/** These run once the reference is in place. */
const outerPasses: SchemaPass[] = [unwrapLoneMember, liftNullable]

/** The members of a composition and the parts of a condition, which the schema around them edits. */
const isPart = (holder: object, key: string): boolean => Array.isArray(holder) || /^(if|then|else)$/.test(key)

export interface SchemaReader {
  /** Normalizes `holder[key]`. The schemas that it refers to are read later. `owner` starts each warning. */
  read(holder: object, key: string, owner: string): Schema
  /** The same, but it may come from an earlier run. Only for a schema that is read once, and that the caller never edits. */
  readCached(holder: object, key: string, owner: string): Schema
  /** Reads every schema that was referred to, and with `all` the document's other named ones too. */
  finish(all: boolean): Graph
}

interface Setting {
  /** The document's named schemas. */
  named: JsonObject
  references: References
  /** From 3.1 on, keywords beside a `$ref` count. */
  siblingsApply: boolean
  origins: Origins
  warn: Warn
  cache: ModelCache
}

export function createSchemaReader(setting: Setting): SchemaReader {
  const { named, references, siblingsApply, origins, warn, cache } = setting
  const graph: Graph = {
    schemas: new Map(),
    inline: [],
    settled: new Set(),
    taggings: new Map(),
    ownTags: new Map(),
    warn,
  }
  const { homes, wanted, nameOf } = createNamedSchemas(named, references)
  let owner = ''
  let enclosing: string | undefined
  let scopes: JsonObject[] = []
  let bindings = noBindings
  let mayReuse = false
  /** How many schemas so far a later pass may edit. */
  let unsettled = 0

  /** ASP.NET counts the pointer to a repeated part from the schema that holds it. */
  function withinEnclosing(ref: string): Target | undefined {
    const pointer = /#(\/(?:properties|items|prefixItems)(?:\/.*)?)$/.exec(ref)?.[1]
    if (!pointer || enclosing === undefined) return undefined
    return references.find(`#/components/schemas/${encodeURIComponent(enclosing)}${pointer}`)
  }

  function lookUp(ref: string, isDynamic = false): string | undefined {
    if (ref === '#' && enclosing !== undefined && !scopes.some(({ $id }) => $id)) return enclosing
    const plain = references.find(ref, scopes) ?? withinEnclosing(ref)
    const target = isDynamic ? boundTarget(ref, plain, bindings) : plain
    return target && nameOf(target, bindings)
  }

  const lookUpPlain = cache.track('schema name', lookUp)

  function refer(ref: string, node: object): string | undefined {
    const isDynamic = member(node, '$dynamicRef') === ref
    if (isDynamic) cache.markUncacheable()
    const name = isDynamic ? lookUp(ref, true) : lookUpPlain(ref)
    if (name === undefined) references.warnDead(ref, node, owner)
    return name
  }

  function flawIn(node: object, message: string, key?: string): void {
    warn('invalid-schema', `${owner} ${message}`, node, key)
  }

  function readTagging(raw: JsonObject): Tagging | undefined {
    const discriminator = asObject(raw.discriminator)
    const propertyName = asString(raw.discriminator) ?? asString(discriminator.propertyName)
    if (propertyName === undefined) return undefined
    const target = (ref: unknown): string | undefined =>
      typeof ref === 'string' ? refer(ref, discriminator) : undefined
    const mapping = new Map<string, string[]>()
    for (const [value, ref] of Object.entries(asObject(discriminator.mapping))) {
      const name = target(ref)
      if (name !== undefined) mapping.set(name, [...(mapping.get(name) ?? []), value])
    }
    return { propertyName, mapping, fallback: target(discriminator.defaultMapping) }
  }

  function addReference(schema: Schema, ref: string, raw: JsonObject): void {
    if (!siblingsApply) takeConstraints(schema)
    const $ref = refer(ref, raw)
    if ($ref === undefined) return
    if (constrains(schema)) schema.allOf = [{ $ref }, ...(schema.allOf ?? [])]
    else schema.$ref = $ref
  }

  function convertObject(raw: JsonObject): Schema {
    const outer = scopes
    const outerBindings = bindings
    if (isScope(raw) && scopes[0] !== raw) {
      scopes = [raw, ...scopes]
      bindings = bind(bindings, scopes)
    }
    const schema = copyKeywords(raw, convert)
    const flaw = (message: string, key?: string): void => flawIn(raw, message, key)
    for (const pass of ownPasses) pass(schema, raw, flaw)
    const ref = asString(raw.$ref ?? raw.$recursiveRef ?? raw.$dynamicRef)
    if (ref !== undefined) addReference(schema, ref, raw)
    else if (raw.$ref === null) flaw(emptyReference, '$ref')
    const tagging = raw.discriminator && schema.$ref === undefined ? readTagging(raw) : undefined
    if (tagging) {
      // The passes move keywords between objects, so the tagging is found by this one and not by its schema.
      schema.discriminator = { propertyName: tagging.propertyName }
      graph.taggings.set(schema.discriminator, tagging)
    }
    for (const pass of outerPasses) pass(schema, raw, flaw)
    const mayBeEdited = !isSettled(schema)
    if (mayBeEdited) unsettled++
    if (mayBeEdited || scopes !== outer) cache.markUncacheable()
    scopes = outer
    bindings = outerBindings
    origins.set(schema, raw)
    return schema
  }

  function convertWithProperties(raw: JsonObject): Schema {
    const before = unsettled
    const schema = mayReuse ? cache.memoize('schema', [raw], () => convertObject(raw)) : convertObject(raw)
    if (unsettled === before) graph.settled.add(schema)
    return schema
  }

  function convert(holder: object, key: string): Schema {
    const raw = (holder as JsonObject)[key]
    // Schemas with no properties are quicker made than found.
    const isCacheable = isObject(raw) && isObject(raw.properties) && !raw.$ref && !isPart(holder, key)
    if (isObject(raw)) return isCacheable ? convertWithProperties(raw) : convertObject(raw)
    if (raw === false) return { not: {} }
    if (raw !== true && raw !== undefined)
      flawIn(holder, `has ${key}, which is no schema, so its type is unknown. Give it keywords, such as a type.`, key)
    return {}
  }

  function readInline(holder: object, key: string, label: string, isCached: boolean): Schema {
    owner = label
    mayReuse = isCached
    const schema = convert(holder, key)
    graph.inline.push(schema)
    return schema
  }

  return {
    read: (holder, key, label) => readInline(holder, key, label, false),
    readCached: (holder, key, label) => readInline(holder, key, label, true),
    finish(all) {
      if (all) for (const [name, home] of homes) wanted.set(name, home)
      const read = new Map<string, Schema>()
      // The map grows while it is walked, so a long chain of references needs no stack.
      for (const [name, target] of wanted) {
        owner = `The schema ${name}`
        enclosing = name
        scopes = target.scopes
        bindings = bind(target.bindings ?? noBindings, scopes)
        const { value } = target
        // No two of the document's own schemas share a part, so none is given out twice.
        mayReuse = homes.has(name)
        const schema = convert(value === named[name] ? named : { [name]: value }, name)
        // An heir that adds nothing is still an heir, and not another name for its parent.
        if (schema.$ref !== undefined && member(value, 'allOf')) schema.allOf = [takeConstraints(schema)]
        read.set(name, schema)
        const tag = asString(member(value, 'x-discriminator-value') ?? member(value, 'x-ms-discriminator-value'))
        if (tag !== undefined) graph.ownTags.set(name, tag)
      }
      for (const name of [...homes.keys(), ...read.keys()]) {
        const schema = read.get(name)
        if (schema) graph.schemas.set(name, schema)
      }
      return graph
    },
  }
}
