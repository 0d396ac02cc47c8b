import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readInstant, writeInstant } from '../src/codecs/instants.ts'

const digits = (length: number, min: number, max: number) =>
  fc.integer({ min, max }).map((number) => `${number}`.padStart(length, '0'))
const clock = fc.tuple(digits(2, 0, 23), digits(2, 0, 59)).map((parts) => parts.join(':'))
const day = fc
  .tuple(fc.oneof(digits(4, 0, 9999), fc.constantFrom('1900', '2000', '2024')), digits(2, 0, 13), digits(2, 0, 32))
  .map((parts) => parts.join('-'))
const fraction = fc.oneof(fc.constant(''), fc.stringMatching(/^\.\d{1,9}$/))
const zone = fc.oneof(
  fc.constant('Z'),
  fc.tuple(fc.constantFrom('+', '-'), clock).map((parts) => parts.join('')),
)

test('a time is the one that the platform reads, unless its day does not exist, and goes back as it came', () => {
  fc.assert(
    fc.property(day, clock, digits(2, 0, 59), fraction, zone, (day, clock, seconds, fraction, zone) => {
      const text = `${day}T${clock}:${seconds}${fraction}${zone}`
      const date = readInstant(text)
      if (new Date(day).toJSON()?.startsWith(day)) expect([date, writeInstant(date)]).toEqual([new Date(text), text])
      else expect(date).toBeUndefined()
    }),
    { seed: 1, numRuns: 5000 },
  )
})

test.each([
  ['1900-02-29T00:00:00Z', undefined],
  ['2000-02-29T24:00:00Z', '2000-03-01T00:00:00.000Z'],
  ['2000-02-29T24:00:01Z', undefined],
  ['2024-01-01T00:60:00Z', undefined],
  ['2024-01-01T00:00:00+24:00', undefined],
  ['2016-12-31 23:59:60,5+00', '2016-12-31T23:59:59.999Z'],
])('%s is %s', (text, instant) => {
  expect(readInstant(text)?.toISOString()).toBe(instant)
})

test('a Date keeps its spelling out of sight, and only until it is changed', () => {
  const date = readInstant('2024-01-01T01:00:00.123456+01:00')
  expect(date).toStrictEqual(new Date('2024-01-01T00:00:00.123Z'))
  expect(Reflect.ownKeys(date)).toEqual([])
  date.setUTCMilliseconds(0)
  expect(writeInstant(date)).toBe('2024-01-01T00:00:00.000Z')
})
