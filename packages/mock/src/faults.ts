import type { Fault, FaultRule, Operation } from '@specwire/generator/model'
import { didYouMean, SpecwireError } from '@specwire/generator/validation'
import { isRecord } from '@specwire/server/internal'
import { between, type Random, seededRandom } from './random.ts'

type Rule = [accepts: (value: unknown) => boolean, expected: string]

const within =
  (min: number, max: number) =>
  (value: unknown): boolean =>
    typeof value === 'number' && value >= min && value <= max
const whole =
  (min: number, max: number) =>
  (value: unknown): boolean =>
    Number.isInteger(value) && within(min, max)(value)
const isDelay = within(0, 2 ** 31 - 1)
const flag: Rule = [(value) => typeof value === 'boolean', 'true or false']

const faultRules: Record<keyof Fault, Rule> = {
  latency: [
    (value) =>
      Array.isArray(value) ? value.length === 2 && value.every(isDelay) && value[0] <= value[1] : isDelay(value),
    'milliseconds, or [min, max]',
  ],
  hang: flag,
  reset: flag,
  status: [whole(200, 599), 'a status from 200 to 599'],
  retryAfter: [whole(0, Infinity), 'a whole number of seconds'],
  body: [(value) => value === 'truncated' || value === 'malformed', "'truncated' or 'malformed'"],
}

const ruleRules: Record<keyof FaultRule, Rule> = {
  ...faultRules,
  operation: [(value) => typeof value === 'string', "an operation's name or path"],
  rate: [within(0, 1), 'a share from 0 to 1'],
  times: [whole(0, Infinity), 'a whole number'],
  script: [Array.isArray, "a list of faults and 'ok'"],
}

export const badOption = (message: string): Error => new SpecwireError('bad-options', message)

function checkFault(fault: unknown, rules: Record<string, Rule>): void {
  if (!isRecord(fault)) throw badOption('A fault must be an object, such as { status: 503 }.')
  for (const [key, value] of Object.entries(fault)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined
    const known = Object.keys(rules)
    if (!rule) throw badOption(`A fault has no ${key}.${didYouMean(key, known) || ` It has ${known.join(', ')}.`}`)
    if (value !== undefined && !rule[0](value)) throw badOption(`A fault's ${key} must be ${rule[1]}.`)
  }
  if (fault.retryAfter !== undefined && fault.status === undefined)
    throw badOption("A fault's retryAfter needs a status.")
  if (!['latency', 'hang', 'reset', 'status', 'body', 'script'].some((key) => fault[key] !== undefined))
    throw badOption('A fault must say what goes wrong: latency, hang, reset, status, body or script.')
}

const spellingsOf = ({ name, path, method }: Operation): string[] => [
  name,
  path,
  `${method} ${path}`,
  `${method.toUpperCase()} ${path}`,
]

/** Throws where a rule is wrong, or names none of `operations`: it would silently never strike. */
export function checkFaults(faults: FaultRule | FaultRule[], operations: Operation[]): void {
  for (const rule of [faults].flat()) {
    checkFault(rule, ruleRules)
    for (const step of rule.script ?? []) if (step !== 'ok') checkFault(step, faultRules)
    const { operation } = rule
    if (operation === undefined || operations.some((one) => spellingsOf(one).includes(operation))) continue
    const advice = didYouMean(operation, operations.flatMap(spellingsOf))
    throw badOption(`A fault names the operation ${operation}, which the document does not have.${advice}`)
  }
}

/** A fault whose latency has been drawn. */
export interface Strike extends Fault {
  latency: number
}

/** Decides what goes wrong with the next call of an operation. */
export type FaultPlan = (operation: Operation) => Strike

/**
 * Each rule counts, and draws, for each operation alone, so the order of calls to different operations does not
 * change the run. The latencies of all rules add up. Of other faults, the first rule's wins.
 */
export function createFaultPlan(faults: FaultRule | FaultRule[], seed: number): FaultPlan {
  const rules = [faults]
    .flat()
    .map((rule) => ({ rule, states: new Map<string, { random: Random; strikes: number }>() }))
  return (operation) => {
    let latency = 0
    let failure: Fault | undefined
    for (const [index, { rule, states }] of rules.entries()) {
      if (rule.operation !== undefined && !spellingsOf(operation).includes(rule.operation)) continue
      const state = states.get(operation.name) ?? {
        random: seededRandom(seed, 'faults', index, operation.name),
        strikes: 0,
      }
      states.set(operation.name, state)
      if (state.random() >= (rule.rate ?? 1) || state.strikes >= (rule.times ?? Infinity)) continue
      const fault = rule.script ? rule.script[state.strikes] : rule
      const fails = typeof fault === 'object' && Boolean(fault.hang || fault.reset || fault.status || fault.body)
      // A rule whose turn another one took keeps its strike for later.
      if (fails && failure) continue
      state.strikes++
      if (typeof fault !== 'object') continue
      const [min = 0, max = min] = [fault.latency ?? rule.latency ?? 0].flat()
      latency += between(state.random, min, max)
      if (fails) failure = fault
    }
    return { ...failure, latency }
  }
}

export function describeStrike({ latency, hang, reset, status, body }: Strike): string | undefined {
  const kind = hang ? 'hang' : reset ? 'reset' : [status && `status ${status}`, body].filter(Boolean).join(', ')
  return [latency > 0 && 'latency', kind].filter(Boolean).join(', ') || undefined
}
