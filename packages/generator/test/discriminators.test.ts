import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { compile } from '../../../test/support/typescript.ts'
import { number, object, prelude, ref, string } from './documents.ts'

/** A base, heirs of it or of each other, and a union of some of them. */
const families = fc.record({
  heirs: fc.array(
    fc.record({ parent: fc.nat(), tags: fc.integer({ min: 0, max: 2 }), isMember: fc.boolean(), isLone: fc.boolean() }),
    { minLength: 2, maxLength: 5 },
  ),
  mappedBy: fc.constantFrom('base', 'parent', 'union', 'base and union'),
  isSelfMapped: fc.boolean(),
  isTagRequired: fc.boolean(),
  unionHasDiscriminator: fc.boolean(),
  keyword: fc.constantFrom('oneOf', 'anyOf'),
})

/** The schemas, and for each tag that selects a member of the union, that member and a value of it. */
function build(family, id: number) {
  const { mappedBy, isSelfMapped, isTagRequired, keyword } = family
  const base = { name: `Base${id}`, tags: isSelfMapped ? 1 : 0, isMember: isSelfMapped, line: [`base${id}`] }
  const all = [base]
  for (const [index, heir] of family.heirs.entries()) {
    const parent = all[heir.parent % all.length]
    const name = `Heir${id}x${index}`
    all.push({
      ...heir,
      name,
      parent,
      isMember: heir.isMember || index < 2,
      line: [...parent.line, name.toLowerCase()],
    })
  }
  // A mapping's keys select a schema, and where none has it, its name does.
  const mapped = ({ name, tags }) => [`${name}-a`, `${name}-b`].slice(0, tags)
  const tagsOf = (each) => (each.tags > 0 ? mapped(each) : [each.name])
  const discriminator = (some) => {
    const entries = some.flatMap((each) => mapped(each).map((tag) => [tag, ref(each.name).$ref]))
    return {
      discriminator: { propertyName: 'kind', ...(entries.length > 0 && { mapping: Object.fromEntries(entries) }) },
    }
  }
  const members = all.filter(({ isMember }) => isMember)
  const mappedIn = (holder) => {
    if (mappedBy === 'parent') return all.filter((each) => (each.parent ?? base) === holder)
    return holder === base && mappedBy.includes('base') ? all : []
  }
  const schemas = {}
  for (const each of all) {
    const own = each.line.at(-1)
    const tagged = (each === base || mappedIn(each).length > 0) && discriminator(mappedIn(each))
    if (each === base)
      schemas[each.name] = object({ kind: string, [own]: number }, isTagRequired ? ['kind', own] : [own], tagged)
    else if (each.isLone)
      schemas[each.name] = { allOf: [ref(each.parent.name)], ...object({ [own]: number }, [own], tagged) }
    else schemas[each.name] = { allOf: [ref(each.parent.name), object({ [own]: number }, [own])], ...tagged }
  }
  const isMapping = mappedBy.includes('union')
  schemas[`Union${id}`] = {
    [keyword]: members.map(({ name }) => ref(name)),
    ...((isMapping || family.unionHasDiscriminator) && discriminator(isMapping ? members : [])),
  }
  // With no discriminator and no mapped member, a union's members only reuse what some mapping has.
  const isReuse =
    !isMapping &&
    !family.unionHasDiscriminator &&
    members.every(({ tags }) => tags === 0) &&
    all.some(({ tags }) => tags > 0)
  const selections = (isReuse ? [] : members).flatMap((each) =>
    tagsOf(each).map((kind) => ({
      union: `Union${id}`,
      member: each.name,
      own: each.line.at(-1),
      value: { kind, ...Object.fromEntries(each.line.map((property) => [property, 1])) },
    })),
  )
  return { schemas, selections }
}

const numRuns = Number(process.env.DISCRIMINATOR_RUNS ?? 50)
const built = fc.sample(families, { seed: 16, numRuns }).map(build)
const selections = built.flatMap((each) => each.selections)
let project: Awaited<ReturnType<typeof generateProject>>

const lines = selections.flatMap(({ union, member, own, value }) => [
  `takes<In<'${union}'>>(${JSON.stringify(value)})`,
  `takes<In<'${member}'>>(${JSON.stringify(value)})`,
  `{ const value = given<Out<'${union}'>>(); if (value.kind === '${value.kind}') takes<number>(value.${own}) }`,
])

beforeAll(async () => {
  const schemas = Object.assign({}, ...built.map((each) => each.schemas))
  project = await generateProject(
    { components: { schemas } },
    { validation: true },
    { 'case.ts': `${lines.join('\n')}\n${prelude}` },
  )
})

test('each tag that selects a schema compiles, and narrows its union to that schema', async () => {
  const errors = await compile(project.dir)
  expect(errors.map((error) => lines[Number(/\d+/.exec(error)?.[0]) - 1] ?? error)).toEqual([])
})

test('each such tag validates, and only with what its schema requires', async () => {
  const validators = await project.load('schemas/response.mjs')
  const accepts = (name, value) => !validators[name]['~standard'].validate(value).issues
  const wrong = selections.filter(
    ({ union, member, own, value }) =>
      !accepts(union, value) ||
      !accepts(member, value) ||
      accepts(union, { ...value, [own]: 'one' }) ||
      accepts(union, { ...value, kind: 'other' }),
  )
  expect([selections.length > numRuns * 2, wrong]).toEqual([true, []])
})
