/** Refuses an option that would otherwise misbehave in silence, such as `Number(undefined)`. */
export function checkNumbers(owner: string, least: number, values: Record<string, number | undefined>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined && !(typeof value === 'number' && value >= least)) {
      throw new RangeError(`${owner}: ${name} must be a number of at least ${least}, but is ${value}`)
    }
  }
}
