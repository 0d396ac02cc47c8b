import type { MockOptions, Operation } from '@specwire/generator/model'
import { didYouMean } from '@specwire/generator/validation'
import { badOption, checkFaults } from './faults.ts'

/** Throws for an option that is neither a mock's nor among `others`, and for a wrong seed or fault. */
export function checkMockOptions(options: MockOptions, operations: Operation[], others: string[] = []): void {
  const known = ['seed', 'faults', 'state', ...others]
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown !== undefined) {
    throw badOption(
      `Unknown mock option ${unknown}.${didYouMean(unknown, known) || ` The options are ${known.join(', ')}.`}`,
    )
  }
  if (options.seed !== undefined && !Number.isFinite(options.seed)) throw badOption("The mock's seed must be a number.")
  if (options.state !== undefined && typeof options.state !== 'boolean')
    throw badOption("The mock's state must be true or false.")
  checkFaults(options.faults ?? [], operations)
}
