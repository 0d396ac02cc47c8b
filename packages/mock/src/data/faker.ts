import type { Faker, FakerOptions } from '@faker-js/faker'
import { faker as shared } from '@faker-js/faker/locale/en'
import type { Random } from '../random.ts'

let current: Random = Math.random

// The package's root loads every locale, and the locale's instance is shared with the user's own tests.
const OwnFaker = shared.constructor as new (options: FakerOptions) => Faker
const faker = new OwnFaker({ locale: shared.rawDefinitions, randomizer: { next: () => current(), seed() {} } })
faker.setDefaultRefDate('2026-01-01T00:00:00Z')

/** A faker that draws from `random`, until the next call. */
export function fakerOn(random: Random): Faker {
  current = random
  return faker
}
