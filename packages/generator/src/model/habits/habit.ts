import type { Schemas } from '../../normalize/schema.ts'
import type { Media } from '../api.ts'

/** Corrects `media` where one producer's documents say other than its servers send. */
export type MediaHabit = (media: Media, schemas: Schemas) => void
