import type { Field, MediaPlans, Plan, PlanRef, RoutePlans } from '@specwire/fetch/internal'
import { constrains } from '../../normalize/keywords/annotations.ts'
import type { Schema, Schemas } from '../../normalize/schema.ts'
import { resolveSchema, withoutNull } from '../../normalize/schema-lookup.ts'
import { type Answer, planAnswers } from '../answer-plan.ts'
import type { Media, Operation } from '../api.ts'
import { findHeirs, type Heir } from './heirs.ts'
import { namesIn } from './names.ts'
import { isAlwaysThere, mapValuesOf, plainValues, wireName } from './traits.ts'
import { createConversionTest, createFinder } from './walk.ts'

/** Turns schemas in the app's shape into what the client's converters go by. */
export interface Planner {
  /** The plan of a named schema, for `refer` to give. */
  named(name: string): Plan
  /** Undefined where nothing is converted. */
  forValue(schema: Schema): PlanRef | undefined
  forRequest(media: Media): PlanRef | undefined
  forRoute(operation: Operation): RoutePlans | undefined
}

function isRegExp(source: string): boolean {
  try {
    return !!new RegExp(source, 'u')
  } catch {
    return false
  }
}

const unlessEmpty = <Item>(items: Item[] | undefined): Item[] | undefined => (items?.length ? items : undefined)

/** Stands before a schema's name for the plan that also converts its heirs. */
const withHeirs = 'heirs of '

/** Whether a value of a schema may hold anything that is converted, also as one of the schema's heirs. */
function createTest(schemas: Schemas, heirs: Map<Schema, Heir[]>): (schema: Schema) => boolean {
  const bases = new Set<Schema>()
  for (let converts = createConversionTest(schemas); ; ) {
    const found = [...heirs].filter(
      ([base, list]) => !bases.has(base) && list.some(({ name }) => converts({ $ref: name })),
    )
    if (found.length === 0) return converts
    for (const [base] of found) bases.add(base)
    converts = createFinder(schemas, (schema) => schema.converted ?? schema.wireNames ?? bases.has(schema))
  }
}

/** `refer` gives the reference to a named schema's plan, and `share` the one to the plan of a whole body. */
export function createPlanner(
  schemas: Schemas,
  refer: (name: string) => PlanRef,
  share: (plan: PlanRef) => PlanRef = (plan) => plan,
): Planner {
  const heirs = findHeirs(schemas)
  const converts = createTest(schemas, heirs)
  const heirsOf = (name: string): Heir[] => heirs.get(resolveSchema({ $ref: name }, schemas)) ?? []

  /** Null is never converted, so a nullable value needs no union. */
  function below(schema: Schema | false | undefined): PlanRef | undefined {
    if (!schema || !converts(schema)) return undefined
    const value = (!constrains(schema, 'anyOf', 'oneOf') && withoutNull(schema)) || schema
    return value.$ref !== undefined && heirsOf(value.$ref).length > 0 ? refer(withHeirs + value.$ref) : planFor(value)
  }

  /** The tag alone selects an heir. The last member takes a value with any other tag. */
  function familyPlan(base: string): Plan {
    const members = heirsOf(base).map(
      ({ name, tag }): Plan => ({ fields: [{ ...tag, required: true }], branches: [refer(name)] }),
    )
    return { all: [refer(base)], unions: [[...members, {}]] }
  }

  function fieldOf(schema: Schema, name: string): Field {
    const property = schema.properties?.[name]
    const wire = wireName(schema, name)
    return {
      wire,
      app: wire === name ? undefined : name,
      plan: below(property ?? mapValuesOf(schema)),
      required: isAlwaysThere(schema, name, schemas) || undefined,
      values: property && plainValues(property, schemas),
    }
  }

  function planFor(schema: Schema): PlanRef {
    if (schema.$ref !== undefined) return refer(schema.$ref)
    const others = mapValuesOf(schema)
    const patterns = Object.entries(schema.patternProperties ?? {}).filter(([source]) => isRegExp(source))
    const plan = {
      types: schema.type?.map((type) => (type === 'integer' ? 'number' : type)),
      values: schema.enum && plainValues(schema, schemas),
      as: schema.converted,
      fields: unlessEmpty(namesIn(schema).map((name) => fieldOf(schema, name))),
      others: others && (below(others) ?? {}),
      patterns: unlessEmpty(patterns.map(([source, each]) => [source, below(each) ?? {}])),
      first: unlessEmpty(schema.prefixItems?.map(below)),
      items: below(schema.items || schema.unevaluatedItems),
      all: unlessEmpty(schema.allOf?.map(planFor)),
      unions: unlessEmpty(
        [schema.oneOf, schema.anyOf].flatMap((members) => (members?.length ? [members.map(planFor)] : [])),
      ),
      branches: unlessEmpty([schema.then, schema.else].flatMap((each) => below(each) ?? [])),
    }
    return plan as Plan
  }

  function forValue(schema: Schema | undefined): PlanRef | undefined {
    const plan = below(schema)
    return plan && share(plan)
  }

  function forRequest({ kind, schema, itemSchema }: Media): PlanRef | undefined {
    if (kind === 'lines') return forValue({ items: itemSchema ?? {} })
    return kind === 'json' || kind === 'form' || kind === 'multipart' ? forValue(schema) : undefined
  }

  function forAnswer({ kind, schema, itemSchema, events }: Media): MediaPlans {
    if (kind === 'json') return { plan: forValue(schema) }
    if (kind !== 'sse' && kind !== 'lines') return { kind: 'other' }
    if (!events) return { kind: 'stream', plan: forValue(itemSchema) }
    return {
      kind: 'stream',
      events: Object.fromEntries([...events].map(([name, each]) => [name, forValue(each.schema)])),
    }
  }

  const tableOf = (answers: Answer[]): RoutePlans['successes'] =>
    Object.fromEntries(
      answers.map(({ status, media }) => [
        status,
        Object.fromEntries(media.map((each) => [each.type, forAnswer(each)])),
      ]),
    )

  return {
    forValue,
    forRequest,
    named(name) {
      if (name.startsWith(withHeirs) && !schemas.has(name)) return familyPlan(name.slice(withHeirs.length))
      const schema = schemas.get(name) ?? {}
      return planFor(schema.$ref === undefined ? schema : { allOf: [schema] }) as Plan
    },
    forRoute(operation) {
      const { successes, failures } = planAnswers(operation)
      const media = [
        ...(operation.body?.content ?? []),
        ...[...successes, ...failures].flatMap((answer) => answer.media),
      ]
      if (!media.some(({ schema, itemSchema = {} }) => converts(schema) || converts(itemSchema))) return undefined
      const body = operation.body?.content.map(forRequest).find(Boolean)
      return { body, successes: tableOf(successes), failures: tableOf(failures) }
    },
  }
}

/** Plans to run here, as the mock does. */
export function createLivePlanner(schemas: Schemas): Planner {
  const refs = new Map<string, PlanRef>()
  const planner = createPlanner(schemas, (name) => {
    if (!refs.has(name)) refs.set(name, () => planner.named(name))
    return refs.get(name) as PlanRef
  })
  return planner
}
