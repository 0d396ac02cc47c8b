import type { Schema } from '../../normalize/schema.ts'
import { alternatives, resolveSchema } from '../../normalize/schema-lookup.ts'
import type { EventKind } from '../api.ts'
import { namedEvents } from '../streams.ts'
import type { MediaHabit } from './habit.ts'

const isNothing = ({ not }: Schema): boolean => not !== undefined && Object.keys(not).length === 0

/** oRPC, like other converters of Zod schemas, writes `undefined` as a union's member that nothing matches. */
export const readOptionalBody: MediaHabit = (media, schemas) => {
  if (media.kind === 'json' && alternatives(resolveSchema(media.schema, schemas)).some(isNothing)) media.optional = true
}

/** oRPC's streams have these three events, and their data is JSON even where it is a string. */
export const readEventIterator: MediaHabit = (media) => {
  const { events } = media
  // oRPC gives them as the body's schema. In an `itemSchema`, a string is plain text by the specification.
  if (!events || !media.schema.oneOf || [...events.keys()].sort().join() !== 'done,error,message') return
  if (events.get('error')?.format !== 'mixed') return
  const kinds = [...events].map(([name, kind]): [string, EventKind] => [
    name,
    kind.format === 'text' ? { ...kind, format: 'json' } : kind,
  ])
  Object.assign(media, namedEvents(new Map(kinds)))
}
