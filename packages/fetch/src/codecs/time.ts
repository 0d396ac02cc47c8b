/** In this form each number has a known place. 24:00 is the end of a day. */
const standard =
  /^\d{4}-(?:0[1-9]|1[0-2])-\d\dT(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/

const digit = (text: string, index: number): number => text.charCodeAt(index) - 48
const pair = (text: string, index: number): number => digit(text, index) * 10 + digit(text, index + 1)

/** Days from 1970 to the first of a month. Its year begins in March, so that a leap day comes last. */
function daysBefore(calendarYear: number, month: number): number {
  const year = month < 3 ? calendarYear - 1 : calendarYear
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400)
  return year * 365 + leapDays + Math.floor((153 * (month < 3 ? month + 9 : month - 3) + 2) / 5) - 719_468
}

/**
 * Milliseconds since 1970, for a text of RFC 3339's form that names a real day. The platform's parser is slower,
 * and takes 30 February for a day in March.
 */
export function timeOf(text: string): number | undefined {
  if (!standard.test(text)) return undefined
  const year = pair(text, 0) * 100 + pair(text, 2)
  const month = pair(text, 5)
  const day = pair(text, 8)
  const days = daysBefore(year, month) + day - 1
  if (day < 1 || days >= daysBefore(year, month + 1)) return undefined
  const zone = text[text.length - 1] === 'Z' ? text.length - 1 : text.length - 6
  const offset =
    text[zone] === 'Z' ? 0 : (pair(text, zone + 1) * 60 + pair(text, zone + 4)) * (text[zone] === '-' ? -1 : 1)
  let milliseconds = 0
  for (let index = 20; index < 23; index++) milliseconds = milliseconds * 10 + (index < zone ? digit(text, index) : 0)
  return (((days * 24 + pair(text, 11)) * 60 + pair(text, 14) - offset) * 60 + pair(text, 17)) * 1000 + milliseconds
}
