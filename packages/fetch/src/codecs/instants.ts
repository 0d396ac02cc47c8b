const dateTime = /^(\d{4}-\d\d-\d\d)[t ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:z|([+-]\d\d):?(\d\d)?)?$/i
/** The form that every engine has to read alike. */
const standard = /^\d{4}-\d\d-\d\dT\d\d:\d\d:[0-5]\d(?:\.\d{3})?(?:Z|[+-]\d\d:\d\d)$/

/** The text that each Date came as, where it says more than the Date: an offset, or microseconds. */
const spellings = new WeakMap<Date, string>()

/** A time with no offset is taken as UTC, whatever the machine's zone. */
function standardized(text: string): string | undefined {
  const [, day, clock, seconds = '00', fraction = '', hours, minutes = '00'] = dateTime.exec(text) ?? []
  // A Date has no leap second.
  const rest = seconds === '60' ? '59.999' : `${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`
  return day && `${day}T${clock}:${rest}${hours ? `${hours}:${minutes}` : 'Z'}`
}

export function readInstant(text: string): Date | undefined {
  const usual = standard.test(text) ? text : standardized(text)
  const date = new Date(usual ?? Number.NaN)
  if (Number.isNaN(date.getTime())) return undefined
  // The platform would take 30 February for a day in March.
  const day = Number(text[8]) * 10 + Number(text[9])
  if (day > 28 && new Date(text.slice(0, 10)).getUTCDate() !== day) return undefined
  // What a Date gives by itself has milliseconds and a Z.
  if (text !== usual || text.length !== 24) spellings.set(date, text)
  return date
}

/** A Date that came from the server goes back in the server's own spelling, unless it has been changed. */
export function writeInstant(date: Date): string | undefined {
  const text = spellings.get(date)
  return text && readInstant(text)?.getTime() === date.getTime() ? text : (date.toJSON() ?? undefined)
}
