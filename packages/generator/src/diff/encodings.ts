import type { Media } from '../model/api.ts'
import { canonical } from '../validation/shape.ts'
import { finding } from './change.ts'
import { compareHeaders } from './headers.ts'
import type { Reporter } from './reporter.ts'

/** How each field of a form is sent. */
export function compareEncodings(a: Media, b: Media, where: string, report: Reporter): void {
  const declares = ({ schema }: Media, side: 0 | 1, name: string): boolean =>
    report.readers[side].variantsOf(schema).some(({ shape }) => shape.properties.has(name))
  for (const name of new Set([...a.encoding.keys(), ...b.encoding.keys()])) {
    if (!declares(a, 0, name) || !declares(b, 1, name)) continue
    compareHeaders(a.encoding.get(name)?.headers ?? [], b.encoding.get(name)?.headers ?? [], `${where}.${name}`, report)
    const [old = [], current = []] = [a, b].map(({ kind, encoding }) => {
      const { contentType, style, explode, allowReserved } = encoding.get(name) ?? {}
      const usual = kind === 'form' && style === 'form' && explode && !allowReserved
      const layout = style && !usual ? `${style}${explode ? ', exploded' : ''}${allowReserved ? ', reserved' : ''}` : ''
      return (contentType?.split(',') ?? ['']).map((type) => `${type.trim()} ${layout}`.trim() || 'the default').sort()
    })
    if (canonical(old) === canonical(current)) continue
    const message = `encoding went from ${old.join(', ')} to ${current.join(', ')}`
    report.add(`${where}.${name}`, finding('encoding-changed', !old.every((one) => current.includes(one)), message))
  }
}
