const dateTime = /^(\d{4}-\d\d-(\d\d))[t ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:z|([+-]\d\d):?(\d\d)?)?$/i

/** The text that each Date came as, where it says more than the Date: an offset, or microseconds. */
const spellings = new WeakMap<Date, [time: number, text: string]>()

/** A time with no offset is taken as UTC, whatever the machine's zone. */
export function readInstant(text: string): Date | undefined {
  const [, day, dayOfMonth = '', clock, seconds = '00', fraction = '', hours, minutes = '00'] =
    dateTime.exec(text) ?? []
  // The platform would take 30 February for a day in March.
  if (!day || (dayOfMonth > '28' && new Date(day).getUTCDate() !== Number(dayOfMonth))) return undefined
  // A Date has no leap second.
  const rest = seconds === '60' ? '59.999' : `${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`
  const usual = `${day}T${clock}:${rest}${hours ? `${hours}:${minutes}` : 'Z'}`
  const date = new Date(usual)
  if (Number.isNaN(date.getTime())) return undefined
  if (hours || text !== usual) spellings.set(date, [date.getTime(), text])
  return date
}

/** A Date that came from the server goes back in the server's own spelling, unless it has been changed. */
export function writeInstant(date: Date): string | undefined {
  const [time, text] = spellings.get(date) ?? []
  return time === date.getTime() ? text : (date.toJSON() ?? undefined)
}
