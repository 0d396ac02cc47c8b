import { createHash } from 'node:crypto'
import type { PlanRef } from '@specwire/fetch/internal'
import type { Api } from '../../model/api.ts'
import { createPlanner, type Planner } from '../../model/bodies/plans.ts'
import { pagingOf } from '../../model/paging.ts'
import { banner, type EmitContext, type OutputFiles } from '../output.ts'
import { imported } from '../routes/code.ts'
import { addCodec } from '../routes/codecs.ts'
import { type Conversions, plansFile } from '../routes/conversions.ts'
import { expression, toCode } from '../syntax/code.ts'
import { quote, typeKey, valueKey } from '../syntax/literal.ts'

const nameFor = (text: string): string => `plan_${createHash('sha1').update(text).digest('hex').slice(0, 12)}`

/** In generated code, an expression stands where the converters have a reference. */
const asRef = (code: object): PlanRef => code as PlanRef

/** For each webhook, a function from a payload's text to its value. */
function webhookFiles(api: Api, planner: Planner, stem: string, files: OutputFiles): void {
  const parsers = [...new Set(api.webhooks.map(({ path }) => path))].map((key) => {
    const anyOf = api.webhooks.flatMap(({ path, body }) => (path === key ? (body?.content[0]?.schema ?? []) : []))
    const plan = planner.forValue(anyOf.length === 1 && anyOf[0] ? anyOf[0] : { anyOf })
    return { key, code: plan ? `payload(plans.${toCode(plan).slice(1)})` : 'JSON.parse' }
  })
  files.set(
    `${stem}.mjs`,
    `${banner}import { payload } from ${quote(`./${addCodec('payload', files)}`)}
import * as plans from ${quote(`./${plansFile}`)}
export default {\n${parsers.map(({ key, code }) => `  ${valueKey(key)}: ${code},\n`).join('')}}\n`,
  )
  files.set(
    `${stem}.d.mts`,
    `${banner}/// <reference path="./api.d.ts" />
type Payloads = SpecwireServers[${quote(api.name)}]["webhooks"]
/** Each parses a payload into the app's shape. Give one to \`verifyWebhook\` as \`parse\`. */
declare const webhooks: {\n${parsers.map(({ key }) => `  ${typeKey(key)}: (text: string) => Payloads[${quote(key)}]\n`).join('')}}
export default webhooks\n`,
  )
}

/** The plans of the `bodies` option. Each is a function of its own, so a bundler keeps those that its routes reach. */
export function emitBodies({ apis, declared, options }: EmitContext): {
  files: OutputFiles
  conversions: Conversions[]
} {
  const files: OutputFiles = new Map()
  const plans = new Map<string, () => unknown>()
  const conversions = apis.map((api, index): Conversions => {
    const define = (key: string, make: () => unknown): string => {
      const name = nameFor(`${api.name} ${key}`)
      plans.set(name, make)
      return name
    }
    const planner: Planner = createPlanner(
      api.schemas,
      (name) => asRef(expression(define(`schema ${name}`, () => planner.named(name)))),
      (plan) => {
        const code = toCode(plan)
        return asRef(imported(plans.has(code) ? code : define(code, () => plan)))
      },
    )
    const stem = declared[index]?.file.replace(/^api(.*)\.d\.ts$/, 'webhooks$1') ?? ''
    if (api.webhooks.length > 0) webhookFiles(api, planner, stem, files)
    return api.operations.map((operation) => ({
      plans: planner.forRoute(operation),
      requests: operation.body?.content.map(planner.forRequest) ?? [],
      options: options.bodies ?? {},
      paging: pagingOf(operation, api.schemas),
    }))
  })
  const lines: string[] = []
  // The map grows while it is walked.
  for (const [name, make] of plans) lines.push(`export const ${name} = () => (${toCode(make())})\n`)
  files.set(plansFile, `${banner}${lines.join('')}export {}\n`)
  return { files, conversions }
}
