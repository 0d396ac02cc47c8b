/** A media type without its parameters, in lower case. */
export function essence(type: string): string {
  return type.replace(/;.*/s, '').trim().toLowerCase()
}
