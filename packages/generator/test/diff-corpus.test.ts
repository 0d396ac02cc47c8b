import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { dump } from 'js-yaml'
import { expect, test } from 'vitest'
import { corpusFiles } from '../../../test/support/corpus.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { diffApis } from '../src/diff.ts'
import { findSources, loadApi, resolveOptions } from '../src/index.ts'
import { buildApi, mapSubschemas } from '../src/model.ts'

async function load(openapiFile, root) {
  const options = await resolveOptions({ openapiFile }, root)
  return loadApi(findSources(options)[0], options)
}

function shuffled(value, state = { seed: 1 }) {
  if (Array.isArray(value)) return value.map((item) => shuffled(item, state))
  if (typeof value !== 'object' || !value) return value
  const ranked = Object.keys(value).map((key) => {
    state.seed = (state.seed * 48271) % 2147483647
    return { key, rank: state.seed }
  })
  return Object.fromEntries(ranked.sort((a, b) => a.rank - b.rank).map(({ key }) => [key, shuffled(value[key], state)]))
}

/** The same model with other names for its schemas and its unions reversed, which takes the full comparison. */
function respelt(api) {
  const done = new Map()
  const respell = (schema) => {
    if (!done.has(schema)) {
      const copy = mapSubschemas(schema, respell)
      if (copy.$ref !== undefined) copy.$ref += 'Renamed'
      for (const key of ['oneOf', 'anyOf', 'enum', 'required']) copy[key] &&= copy[key].toReversed()
      done.set(schema, copy)
    }
    return done.get(schema)
  }
  const part = (one) => ({ ...one, schema: respell(one.schema), itemSchema: one.itemSchema && respell(one.itemSchema) })
  const operation = (one) => ({
    ...one,
    parameters: one.parameters.map(part),
    body: one.body && { ...one.body, content: one.body.content.map(part) },
    responses: one.responses.map((each) => ({
      ...each,
      content: each.content.map(part),
      headers: each.headers.map(part),
    })),
  })
  const schemas = new Map([...api.schemas].map(([name, schema]) => [`${name}Renamed`, respell(schema)]))
  return { ...api, schemas, operations: api.operations.map(operation), webhooks: api.webhooks.map(operation) }
}

async function expectNoDifference(file) {
  const { api, document } = await load(file, scratchDir())
  const twin = file.endsWith('.json') ? { 'twin.yaml': dump(document, { lineWidth: -1 }) } : { 'twin.json': document }
  expect(diffApis(api, api)).toEqual([])
  expect(diffApis(api, (await load(Object.keys(twin)[0], scratchDir(twin))).api)).toEqual([])
  expect(diffApis(api, buildApi(shuffled(document)))).toEqual([])
  expect(diffApis(api, respelt(api))).toEqual([])
}

const playground = fileURLToPath(new URL('../../../openapi.json', import.meta.url))

test.each([playground, ...corpusFiles()].map((file) => [basename(file), file]))(
  '%s has no difference from itself, its twin, or a shuffled or respelt copy',
  (_, file) => expectNoDifference(file),
)
