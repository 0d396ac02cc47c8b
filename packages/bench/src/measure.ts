/** One line of the results. Less is better. */
export interface Row {
  measure: string
  unit: string
  ours: number[]
  /** Each peer's samples. */
  peers: Record<string, number[]>
  /** The ratio is to the best peer. It must be at most this, where a target is set. */
  target?: number
  /** A target in the row's own unit, in place of a ratio. */
  budget?: number
  /** The ratio is the median of each round's own. For a small difference, which a drift in load would else hide. */
  paired?: boolean
}

export function median(samples: number[]): number {
  const sorted = samples.toSorted((a, b) => a - b)
  return ((sorted[Math.floor((sorted.length - 1) / 2)] ?? 0) + (sorted[Math.floor(sorted.length / 2)] ?? 0)) / 2
}

/** Takes turns, and starts each round with another contestant, so that a change in load falls on all alike. */
export async function interleave<Name extends string, Sample>(
  rounds: number,
  contestants: Record<Name, () => Sample | Promise<Sample>>,
): Promise<Record<Name, Sample[]>> {
  const names = Object.keys(contestants) as Name[]
  const samples = Object.fromEntries(names.map((name): [Name, Sample[]] => [name, []])) as Record<Name, Sample[]>
  for (let round = 0; round < rounds; round++) {
    const first = round % names.length
    for (const name of [...names.slice(first), ...names.slice(0, first)]) samples[name].push(await contestants[name]())
  }
  return samples
}

/** The peer with the lowest median. */
export function bestPeer({ peers }: Row): [string, number] {
  const medians = Object.entries(peers).map(([name, samples]): [string, number] => [name, median(samples)])
  return medians.sort((a, b) => a[1] - b[1])[0] ?? ['', Number.NaN]
}

export function ratioOf(row: Row): number {
  const [name, best] = bestPeer(row)
  if (!row.paired) return median(row.ours) / best
  return median(row.ours.map((sample, round) => sample / (row.peers[name]?.[round] ?? Number.NaN)))
}

/** Undefined for a row with no target. */
export function holds(row: Row): boolean | undefined {
  if (row.budget !== undefined) return median(row.ours) <= row.budget
  return row.target === undefined ? undefined : ratioOf(row) <= row.target
}

export function figure(value: number): string {
  return value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 })
}

/** The median, with half the range as its spread. */
export function summary(samples: number[], unit: string): string {
  const spread = (Math.max(...samples) - Math.min(...samples)) / 2 / median(samples)
  return `${figure(median(samples))}${unit && ` ${unit}`}${samples.length > 1 ? ` ±${Math.round(spread * 100)}%` : ''}`
}
