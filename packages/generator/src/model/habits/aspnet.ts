import { propertiesOf } from '../../normalize/schema-lookup.ts'
import { eventData } from '../streams.ts'
import type { MediaHabit } from './habit.ts'

const itemFields = ['data', 'eventType', 'eventId', 'reconnectionInterval']

/** ASP.NET declares its own `SseItem<T>` for an event stream, and sends the `T` as each event's data. */
export const unwrapSseItem: MediaHabit = (media, schemas) => {
  if (media.kind !== 'sse' || !media.itemSchema) return
  const properties = propertiesOf(media.itemSchema, schemas)
  const data = properties.get('data')
  // A payload of the user's own may well have `data` and `eventType`, but hardly all four.
  if (data && properties.size === itemFields.length && itemFields.every((name) => properties.has(name))) {
    Object.assign(media, eventData([data], schemas))
  }
}
