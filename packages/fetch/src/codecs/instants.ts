import { timeOf } from './time.ts'

const dateTime = /^(\d{4}-\d\d-\d\d)[t ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:z|([+-]\d\d):?(\d\d)?)?$/i

/** A class that extends this one adds its private fields to the Date that it is given. */
class Given {
  constructor(date: Date) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose
    return date
  }
}

/**
 * The text that a Date came as, where it says more than the Date: an offset, or microseconds. A private field is as
 * hidden as an entry in a WeakMap, which would take longer than making the Date.
 */
class Spelling extends Given {
  readonly #text: string

  constructor(date: Date, text: string) {
    super(date)
    this.#text = text
  }

  /** Gives the same Date. Use that result: a minifier may drop a `new` whose value is unused. */
  static add(date: Date, text: string): Date {
    return new Spelling(date, text) as object as Date
  }

  static of(date: Date): string | undefined {
    return #text in date ? date.#text : undefined
  }
}

/** A time with no offset is taken as UTC, whatever the machine's zone. */
function standardized(text: string): string | undefined {
  const [, day, clock, seconds = '00', fraction = '0', hours, minutes = '00'] = dateTime.exec(text) ?? []
  // A Date has no leap second.
  const rest = seconds === '60' ? '59.999' : `${seconds}.${fraction}`
  return day && `${day}T${clock}:${rest}${hours ? `${hours}:${minutes}` : 'Z'}`
}

export function readInstant(text: string): Date | undefined {
  const usual = timeOf(text)
  const time = usual ?? timeOf(standardized(text) ?? '')
  if (time === undefined) return undefined
  const date = new Date(time)
  // What a Date gives by itself has milliseconds and a Z.
  return usual !== undefined && text.length === 24 ? date : Spelling.add(date, text)
}

/** A Date that came from the server goes back in the server's own spelling, unless it has been changed. */
export function writeInstant(date: Date): string | undefined {
  const text = Spelling.of(date)
  return text && readInstant(text)?.getTime() === date.getTime() ? text : (date.toJSON() ?? undefined)
}
