import type { Schema } from '../schema.ts'

const annotations = new Set([
  'title',
  'description',
  'deprecated',
  'readOnly',
  'writeOnly',
  'default',
  'examples',
  'enumMembers',
  'wireNames',
  'tagName',
])

/** Whether a schema says anything about which values are valid, apart from the keywords in `except`. */
export function constrains(schema: Schema, ...except: string[]): boolean {
  for (const key in schema) if (!annotations.has(key) && !except.includes(key)) return true
  return false
}

/** Moves all but the annotations out of `schema`, and gives them as a schema of their own. */
export function takeConstraints(schema: Schema): Schema {
  const taken: Record<string, unknown> = {}
  for (const key in schema) {
    if (annotations.has(key)) continue
    taken[key] = schema[key as keyof Schema]
    delete schema[key as keyof Schema]
  }
  return taken
}

/** Gives `schema` the keywords of `source`. Its own annotations stay. */
export function absorb(schema: Schema, source: Schema): void {
  Object.assign(schema, { ...source, ...schema })
}
