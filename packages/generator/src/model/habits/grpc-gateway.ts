import { resolveSchema } from '../../normalize/schema-lookup.ts'
import type { MediaHabit } from './habit.ts'

/** grpc-gateway declares a stream as one JSON message, and sends a line for each. */
export const readGatewayStream: MediaHabit = (media, schemas) => {
  const { title, properties = {} } = resolveSchema(media.schema, schemas)
  if (media.kind !== 'json' || !title?.startsWith('Stream result of ')) return
  const names = Object.keys(properties)
  if (!names.includes('result') || names.some((name) => name !== 'result' && name !== 'error')) return
  media.kind = 'lines'
  media.itemSchema = media.schema
}
