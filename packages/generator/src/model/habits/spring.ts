import type { Schema, Schemas } from '../../normalize/schema.ts'
import { resolveSchema } from '../../normalize/schema-lookup.ts'
import type { MediaHabit } from './habit.ts'

/** Whether a schema is a class of Spring's that writes the body, which springdoc describes as if it were the body. */
function isWriter(schema: Schema, name: string, schemas: Schemas): boolean {
  const { properties = {} } = resolveSchema(schema, schemas)
  return schema.$ref === name && Object.keys(properties).every((key) => key === 'timeout')
}

/** Such a body may be anything. */
export function isStreamingBody(schema: Schema, schemas: Schemas): boolean {
  return isWriter(schema, 'StreamingResponseBody', schemas)
}

/** An emitter sends a string as it is and anything else as JSON, and the document does not say which. */
export const readSseEmitter: MediaHabit = (media, schemas) => {
  if (!isWriter(media.schema, 'SseEmitter', schemas)) return
  if (media.kind !== 'sse') media.type = 'text/event-stream'
  media.kind = 'sse'
  media.itemSchema = {}
  media.jsonEvents = true
  media.mixedEvents = true
}
