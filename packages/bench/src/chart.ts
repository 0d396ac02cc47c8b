import { figure, median, type Row } from './measure.ts'

const [width, labelWidth, barWidth, line] = [720, 150, 470, 22]

/** One group of bars for each row, each group on its own scale. */
export function chart(rows: Row[]): string {
  const parts: string[] = []
  let y = 8
  for (const { measure, unit, ours, peers } of rows) {
    y += line
    parts.push(`<text x="16" y="${y}" font-weight="600">${measure}</text>`)
    const bars = Object.entries({ Specwire: ours, ...peers }).map(([name, samples]) => ({
      name,
      value: median(samples),
    }))
    const longest = Math.max(...bars.map(({ value }) => value))
    for (const [index, { name, value }] of bars.entries()) {
      const length = Math.max(2, Math.round((value / longest) * barWidth))
      y += line
      parts.push(
        `<text x="${labelWidth - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${labelWidth}" y="${y - 13}" width="${length}" height="17" rx="2" fill="${index ? '#b6bec9' : '#2563eb'}"/>`,
        `<text x="${labelWidth + length + 6}" y="${y}">${figure(value)} ${unit}</text>`,
      )
    }
    y += 10
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${y + 8}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2937">
<title>Specwire beside its peers on GitHub's API. Shorter is better.</title>
<rect width="100%" height="100%" rx="6" fill="#fff"/>
${parts.join('\n')}
</svg>
`
}
