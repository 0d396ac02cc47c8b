import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compileWith5 } from '../compilers.ts'
import { interleave, type Row } from '../measure.ts'
import { githubDocument } from '../peers.ts'
import { project, runSpecwireCold } from '../workspace.ts'

const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` })

/** GitHub's API several times over, each copy with its own paths, operations and components. */
function repeated(times: number): string {
  const { paths, components, ...rest } = JSON.parse(readFileSync(githubDocument(), 'utf8'))
  const text = JSON.stringify({ paths, components })
  const whole: { paths: Record<string, unknown>; components: Record<string, Record<string, unknown>> } = {
    paths: {},
    components: {},
  }
  for (let index = 0; index < times; index++) {
    const copy: typeof whole = JSON.parse(text.replace(/"#\/components\/\w+\/|"operationId":"/g, `$&v${index}-`))
    for (const [path, item] of Object.entries(copy.paths)) whole.paths[`/v${index}${path}`] = item
    for (const [kind, named] of Object.entries(copy.components)) {
      const section = whole.components[kind] ?? {}
      for (const [name, value] of Object.entries(named)) section[`v${index}-${name}`] = value
      whole.components[kind] = section
    }
  }
  return JSON.stringify({ openapi: rest.openapi, info: rest.info, ...whole })
}

/** A line of inheritance and a discriminated union, each of `size` schemas. */
function composed(size: number): string {
  const schemas: Record<string, object> = {}
  const members = Array.from({ length: size }, (_, index) => {
    const own = {
      type: 'object',
      properties: { [`p${index}`]: { type: 'string' }, kind: { type: 'string' } },
      required: ['kind'],
    }
    schemas[`Link${index}`] = index === 0 ? own : { allOf: [ref(`Link${index - 1}`), own] }
    schemas[`Member${index}`] = own
    return ref(`Member${index}`)
  })
  schemas.Union = { oneOf: members, discriminator: { propertyName: 'kind' } }
  return JSON.stringify({ openapi: '3.1.0', info: {}, components: { schemas } })
}

function checkSeconds(dir: string): number {
  const start = performance.now()
  const [error] = compileWith5([join(dir, 'df/api.d.ts')])
  if (error) throw new Error(error.message)
  return (performance.now() - start) / 1000
}

/** Ten times the input may cost twelve times as much. */
export async function scalingRows(rounds: number): Promise<Row[]> {
  const dirs = {
    once: project('once', { 'openapi.json': repeated(1) }),
    tenfold: project('tenfold', { 'openapi.json': repeated(10) }),
    short: project('short', { 'openapi.json': composed(100) }),
    long: project('long', { 'openapi.json': composed(1000) }),
  }
  const { once, tenfold, short, long } = await interleave(rounds, {
    once: () => runSpecwireCold(dirs.once),
    tenfold: () => runSpecwireCold(dirs.tenfold),
    short: () => runSpecwireCold(dirs.short),
    long: () => runSpecwireCold(dirs.long),
  })
  checkSeconds(dirs.short)
  const checks = await interleave(rounds, {
    short: () => checkSeconds(dirs.short),
    long: () => checkSeconds(dirs.long),
  })
  const row = (measure: string, unit: string, ours: number[], tenth: number[], target?: number): Row => ({
    ...{ measure, unit, ours, target },
    peers: { 'a tenth of it': tenth },
  })
  const [seconds, memory] = [
    (each: { seconds: number }) => each.seconds,
    (each: { mebibytes: number }) => each.mebibytes,
  ]
  return [
    row('Ten times GitHub, time', 's', tenfold.map(seconds), once.map(seconds), 12),
    row('Ten times GitHub, memory', 'MiB', tenfold.map(memory), once.map(memory), 12),
    row('allOf chain and union of 1,000, generation', 's', long.map(seconds), short.map(seconds), 12),
    row('allOf chain and union of 1,000, type check', 's', checks.long, checks.short),
  ]
}
