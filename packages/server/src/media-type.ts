import { essence } from '@specwire/generator/internal/runtime'
import type { Media } from '@specwire/generator/model'

const within = (type: string, range: string): boolean =>
  range === type || range === '*/*' || range === type.replace(/\/.*/, '/*')

/** The declared media type that a Content-Type falls under: its own, else a wildcard. */
export function declaredMedia(content: Media[], contentType: string): Media | undefined {
  const type = essence(contentType)
  return (
    content.find((media) => essence(media.type) === type) ?? content.find((media) => within(type, essence(media.type)))
  )
}

/** The media type that an Accept header likes best. Where it likes none, the document's preferred one. */
export function acceptedMedia(content: Media[], accept: string | null): Media | undefined {
  const quality = (range: string): number => Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1)
  const ranges = (accept ?? '').split(',').filter((range) => quality(range) > 0)
  for (const range of ranges.sort((a, b) => quality(b) - quality(a)).map(essence)) {
    const found = content.find((media) => within(essence(media.type), range))
    if (found) return found
  }
  return content[0]
}
