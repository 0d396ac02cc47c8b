import { asArray, asObject, member } from '../../read/json-value.ts'

/**
 * The properties, as written, that `propertiesRequiredByDefault` makes present: those of a schema with no `required`.
 * A part of an `allOf` counts as having that list, and so do the schemas in `tagged`, which require their tag.
 */
export function requiredByDefault(origins: ReadonlyMap<object, object>, tagged: unknown[]): Set<unknown> {
  const written = [...origins.values()]
  const listing = new Set([...tagged, ...written.flatMap((raw) => asArray(member(raw, 'allOf')))])
  return new Set(
    written.flatMap((raw) =>
      listing.has(raw) || member(raw, 'required') !== undefined
        ? []
        : Object.values(asObject(member(raw, 'properties'))),
    ),
  )
}
