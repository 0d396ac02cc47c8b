/** The wait that an answer asks for, in milliseconds. */
export function retryAfter({ headers }: Response): number | undefined {
  const value = headers.get('retry-after')?.trim() ?? ''
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000
  // Date.parse makes a date of almost anything, such as "-1".
  const at = /^[a-z]{3}/i.test(value) ? Date.parse(value.endsWith('GMT') ? value : `${value} GMT`) : Number.NaN
  // Going by the server's own clock keeps a client whose clock is wrong from waiting too long, or not at all.
  const now = Date.parse(headers.get('date') ?? '') || Date.now()
  return Number.isNaN(at) ? undefined : Math.max(0, at - now)
}
