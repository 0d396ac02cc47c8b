import { didYouMean, schemaNames } from '@specwire/generator/validation'
import { type AppShape, fillDefaults, isRecord, type Reading } from '@specwire/server/internal'
import type { ValueMaker } from './data/values.ts'
import { badOption } from './faults.ts'
import { seededRandom } from './random.ts'

export interface Fixtures {
  make(name: string, given?: object): unknown
  /** Starts each schema's series again. */
  reset(): void
}

/** Each schema has a series of its own, so a fixture does not change when a test asks for one of another kind. */
export function createFixtures(
  seed: number,
  reading: Reading,
  makeValue: ValueMaker,
  shape: AppShape | undefined,
): Fixtures {
  const counts = new Map<string, number>()
  let names: Map<string, string> | undefined
  return {
    make(name, given) {
      names ??= schemaNames(reading.schemas)
      const key = names.get(name)
      if (key === undefined)
        throw badOption(`The document has no schema ${name}.${didYouMean(`${name}`, [...names.keys()])}`)
      counts.set(key, (counts.get(key) ?? 0) + 1)
      const made = makeValue({ $ref: key }, seededRandom(seed, key, counts.get(key)), { fresh: true })
      fillDefaults(made, { $ref: key }, { ...reading, direction: 'response' })
      const value = shape ? shape.named(key, made) : made
      return given && isRecord(value) ? { ...value, ...given } : value
    },
    reset: () => counts.clear(),
  }
}
